package org.skerry.io.tables;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A column that a table may have: the header that Skerry writes, the other names that it goes by,
 * and the model's field if it fills one directly. A name of "-" lets a unit alone be the header.
 */
record Heading(
    String key, String header, Quantity quantity, String names, @Nullable EAttribute field) {
  /** With no field of its own: the reader works something out from it. */
  static Heading derived(String key, String header, Quantity quantity, String names) {
    return new Heading(key, header, quantity, names, null);
  }

  static Heading of(EAttribute field, String header, Quantity quantity, String names) {
    return new Heading(field.getName(), header, quantity, names, field);
  }

  /** Such as "Load" for "Load (kW)". */
  String title() {
    return header.replaceFirst(" \\(.*", "");
  }

  List<String> allNames() {
    List<String> all = new ArrayList<>(List.of(Spelling.key(title())));
    for (String name : names.split(" ")) {
      if (!name.isEmpty()) {
        all.add(name.equals("-") ? "" : name);
      }
    }
    return all;
  }
}
