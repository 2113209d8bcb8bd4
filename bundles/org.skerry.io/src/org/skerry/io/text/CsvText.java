package org.skerry.io.text;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** Writes CSV that a spreadsheet opens with its accents whole and its names as text. */
public final class CsvText {
  private static final String FORMULA_STARTS = "=+-@\t\r\n";

  private final StringWriter text = new StringWriter();
  private final CsvWriter csv;

  public CsvText() {
    this(',');
  }

  public CsvText(char delimiter) {
    // Where the semicolon is the delimiter, a spreadsheet would split a name at one and run the
    // rest.
    QuoteStrategy quotes =
        new QuoteStrategy() {
          @Override
          public boolean quoteNonEmpty(int line, int field, @Nullable String value) {
            return value != null && value.chars().anyMatch(c -> ",;\t|".indexOf(c) >= 0);
          }
        };
    csv = CsvWriter.builder().fieldSeparator(delimiter).quoteStrategy(quotes).build(text);
    // Excel takes UTF-8 only with a byte-order mark.

    text.write('\uFEFF');
  }

  /** A {@link Number} is written as one; anything else is text. */
  public CsvText row(List<?> cells) {
    List<String> fields = new ArrayList<>();
    for (Object cell : cells) {
      fields.add(
          cell instanceof Number number
              ? Numbers.text(number.doubleValue())
              : defuse(String.valueOf(cell)));
    }
    csv.writeRecord(fields);
    return this;
  }

  /** Puts an apostrophe before what a spreadsheet would run, and before what looks so treated. */
  public static String defuse(String cell) {
    return isRisky(cell) ? "'" + cell : cell;
  }

  /** The reverse of {@link #defuse}. */
  public static String restore(String cell) {
    return cell.startsWith("'") && isRisky(cell) ? cell.substring(1) : cell;
  }

  private static boolean isRisky(String cell) {
    int at = 0;
    while (at < cell.length() && (cell.charAt(at) == '\'' || cell.charAt(at) == ' ')) {
      at++;
    }
    return at < cell.length() && FORMULA_STARTS.indexOf(cell.charAt(at)) >= 0;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
