package org.skerry.model.check;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.skerry.model.Element;
import org.skerry.model.change.Edits;
import org.skerry.model.query.Words;

/** Something wrong with an element, or with the whole grid. An error rules out planning. */
public record Finding(boolean isError, EObject subject, String message, List<Fix> fixes) {
  /** One way to put it right. */
  public record Fix(String label, Consumer<Edits> change) {}

  static Finding error(EObject subject, String message, Fix... fixes) {
    return new Finding(true, subject, message, List.of(fixes));
  }

  static Finding warning(EObject subject, String message, Fix... fixes) {
    return new Finding(false, subject, message, List.of(fixes));
  }

  @Override
  public String toString() {
    return (subject instanceof Element element ? Words.describe(element) : "the network")
        + " "
        + message;
  }
}
