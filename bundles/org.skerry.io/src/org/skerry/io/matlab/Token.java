package org.skerry.io.matlab;

import org.skerry.io.Report;

/**
 * A word of a script.
 *
 * @param spaced whether a blank comes before it, which inside brackets may start a new cell
 */
record Token(Kind kind, String text, int line, boolean spaced) {
  enum Kind {
    NUMBER,
    NAME,
    TEXT,
    SYMBOL,
    LINE_END,
    FILE_END
  }

  boolean is(String word) {
    return kind != Kind.TEXT && text.equals(word);
  }

  boolean endsStatement() {
    return endsLine() || is(";") || is(",");
  }

  boolean endsLine() {
    return kind == Kind.LINE_END || kind == Kind.FILE_END;
  }

  /** 1 for an opening bracket, -1 for a closing one. */
  int nesting() {
    return kind != Kind.SYMBOL ? 0 : "([{".contains(text) ? 1 : ")]}".contains(text) ? -1 : 0;
  }

  ScriptError unexpected(String wanted) {
    String found =
        switch (kind) {
          case LINE_END -> "the line ends";
          case FILE_END -> "the file ends";
          default -> "found " + Report.quote(text);
        };
    return new ScriptError(line, "expected " + wanted + ", but " + found);
  }
}
