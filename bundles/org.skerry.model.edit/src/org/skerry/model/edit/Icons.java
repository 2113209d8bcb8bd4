package org.skerry.model.edit;

import java.net.URL;
import java.util.Locale;
import java.util.Objects;
import org.skerry.model.Branch;
import org.skerry.model.Element;
import org.skerry.model.Source;

/** The icons of elements. */
public final class Icons {
  private Icons() {}

  public static URL of(Element element) {
    String name = element.eClass().getName().toLowerCase(Locale.ROOT);
    if (element instanceof Source source) {
      name = source.getKind().getLiteral();
    } else if (element instanceof Branch branch) {
      name = branch.getKind().getLiteral();
    }
    return named(name);
  }

  /** By the name of a class or a kind, such as "bus" or "solar". */
  public static URL named(String name) {
    return Objects.requireNonNull(Icons.class.getResource("/icons/" + name + ".svg"), name);
  }
}
