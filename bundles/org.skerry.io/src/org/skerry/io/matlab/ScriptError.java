package org.skerry.io.matlab;

/** A script that cannot be evaluated. Unchecked, as it passes through element-wise lambdas. */
public final class ScriptError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int line;

  public ScriptError(int line, String cause) {
    super(cause);
    this.line = line;
  }

  public int line() {
    return line;
  }
}
