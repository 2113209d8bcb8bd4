package org.skerry.drawing;

import org.skerry.model.check.IntegrityRule;

/** Keeps text as text in XML and HTML. */
public final class Markup {
  private Markup() {}

  /** Safe between tags and inside quoted attributes. */
  public static String escape(String text) {
    return IntegrityRule.storable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }
}
