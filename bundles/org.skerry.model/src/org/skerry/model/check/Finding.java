package org.skerry.model.check;

import org.eclipse.emf.ecore.EObject;
import org.skerry.model.Element;
import org.skerry.model.query.Words;

/** Something wrong with an element, or with the whole grid. An error rules out planning. */
public record Finding(boolean isError, EObject subject, String message) {
  static Finding error(EObject subject, String message) {
    return new Finding(true, subject, message);
  }

  static Finding warning(EObject subject, String message) {
    return new Finding(false, subject, message);
  }

  @Override
  public String toString() {
    return (subject instanceof Element element ? Words.describe(element) : "the network")
        + " "
        + message;
  }
}
