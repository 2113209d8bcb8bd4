package org.skerry.io.text;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** Writes CSV that a spreadsheet opens with its accents whole and its names as text. */
public final class CsvText {
  /** Where the delimiter is a semicolon, a cell also starts after one, even inside quotes. */
  private static final String CELL_START = "(?:^|(?<=[;\\t\\r\\n]))";

  private static final String RUNS = "(?=['\" ]*+[=+@-])";
  private static final Pattern FORMULA = Pattern.compile(CELL_START + RUNS);
  private static final Pattern DEFUSED = Pattern.compile(CELL_START + "'" + RUNS);

  private final StringWriter text = new StringWriter();
  private final CsvWriter csv;

  public CsvText() {
    this(',');
  }

  public CsvText(char delimiter) {
    // Or reading could take one of these for the delimiter.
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
    return FORMULA.matcher(cell).replaceAll("'");
  }

  /** The reverse of {@link #defuse}. */
  public static String restore(String cell) {
    return cell.indexOf('\'') < 0 ? cell : DEFUSED.matcher(cell).replaceAll("");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
