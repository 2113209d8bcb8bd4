package org.skerry.io.rows;

import java.util.BitSet;
import java.util.List;
import org.skerry.io.Report;

/** Rows of cells as they stand in a file, before any is known to be the header. */
public record Sheet(String name, Report report, List<Cells> rows, boolean suggestsDecimalComma) {
  /** Far above a year of quarter-hours for hundreds of profiles. */
  public static final int MOST_CELLS = 50_000_000;

  /** {@code typed} marks the cells that the file holds as numbers, which have no locale. */
  public record Cells(int line, List<String> texts, BitSet typed) {
    private static final BitSet NONE = new BitSet();

    public Cells(int line, List<String> texts) {
      this(line, texts, NONE);
    }

    /** Without blanks around it; empty past the row's end. */
    public String get(int column) {
      return column < texts.size() ? trim(texts.get(column)) : "";
    }

    public boolean isBlank() {
      return texts.stream().allMatch(text -> trim(text).isEmpty());
    }

    public int filled() {
      return (int) texts.stream().filter(text -> !trim(text).isEmpty()).count();
    }
  }

  /** Only these rows, which stand below a header, and without a last one of totals. */
  public Sheet with(List<Cells> body) {
    int last = body.size() - 1;
    List<String> words =
        last < 1
            ? List.of()
            : body.get(last).texts().stream()
                .filter(text -> text.chars().anyMatch(Character::isLetter))
                .toList();
    boolean sums =
        words.size() == 1 && trim(words.get(0)).matches("(?i)(totals?|sum|summe|gesamt):?");
    if (sums) {
      report.warn(body.get(last).line(), "the row of totals is skipped");
    }
    return new Sheet(name, report, sums ? body.subList(0, last) : body, suggestsDecimalComma);
  }

  private static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (end > start && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B');
  }
}
