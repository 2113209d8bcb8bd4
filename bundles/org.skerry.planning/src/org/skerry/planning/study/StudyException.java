package org.skerry.planning.study;

import org.eclipse.jdt.annotation.Nullable;

/** The study cannot be made; the message says why. */
public final class StudyException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  StudyException(@Nullable String message) {
    super(message);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
