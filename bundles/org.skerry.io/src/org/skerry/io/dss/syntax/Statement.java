package org.skerry.io.dss.syntax;

import java.util.ArrayList;
import java.util.List;
import org.skerry.io.build.Place;

/** One line, split into values with or without names. */
public final class Statement {
  /** Starts a comment that holds {@link Notes}. */
  public static final String NOTE = "!skerry ";

  private static final String OPENERS = "([{\"'";
  private static final String CLOSERS = ")]}\"'";

  private final String text;
  private final Place place;
  private final List<Argument> arguments = new ArrayList<>();
  private int at;
  private boolean unclosed;

  public Statement(String text, Place place) {
    this.text = text;
    this.place = place;
    skip(true);
    if (text.startsWith("~", at)) {
      at++;
      arguments.add(new Argument("", "more", false, place));
      skip(true);
    }
    while (!isOver()) {
      Argument first = value("");
      skip(false);
      if (text.startsWith("=", at)) {
        at++;
        skip(false);
        first = value(first.text());
      }
      arguments.add(first);
      skip(true);
    }
  }

  public List<Argument> arguments() {
    return arguments;
  }

  /** Whether a bracket or quote ran to the line's end. */
  public boolean isUnclosed() {
    return unclosed;
  }

  public String note() {
    return text.startsWith(NOTE, at) ? text.substring(at + NOTE.length()) : "";
  }

  private Argument value(String name) {
    int kind = at < text.length() ? OPENERS.indexOf(text.charAt(at)) : -1;
    int start = at;
    if (kind >= 0) {
      int end = text.indexOf(CLOSERS.charAt(kind), start + 1);
      unclosed = end < 0;
      at = unclosed ? text.length() : end + 1;
      return new Argument(name, text.substring(start + 1, unclosed ? at : end).trim(), true, place);
    }
    while (!isOver()
        && !isBlank(text.charAt(at))
        && text.charAt(at) != ','
        && text.charAt(at) != '=') {
      at++;
    }
    return new Argument(name, text.substring(start, at), false, place);
  }

  private boolean isOver() {
    return at >= text.length()
        || text.charAt(at) == '!'
        || text.charAt(at) == '/' && text.startsWith("//", at);
  }

  private void skip(boolean commas) {
    while (at < text.length() && (isBlank(text.charAt(at)) || commas && text.charAt(at) == ',')) {
      at++;
    }
  }

  static boolean isBlank(char c) {
    return c <= ' ' || c == '\u00A0' || c == '\uFEFF';
  }
}
