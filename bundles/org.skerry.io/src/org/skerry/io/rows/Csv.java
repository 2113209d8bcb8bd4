package org.skerry.io.rows;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.skerry.io.Report;
import org.skerry.model.files.FileProblem;

/** Splits text into cells by the delimiter that it plainly uses. */
public final class Csv {
  private static final String DELIMITERS = ";\t,|";
  private static final int SAMPLE_CHARS = 1 << 16;

  private Csv() {}

  public static Sheet parse(String name, String text, Report report) throws FileProblem {
    char delimiter = delimiter(text);
    List<Sheet.Cells> rows = new ArrayList<>();
    long cells = 0;
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder().fieldSeparator(delimiter).ofCsvRecord(text)) {
      for (CsvRecord found : reader) {
        Sheet.Cells row = new Sheet.Cells((int) found.getStartingLineNumber(), found.getFields());
        cells += found.getFieldCount();
        if (cells > Sheet.MOST_CELLS) {
          throw report.refuse(row.line(), "it passes the limit of " + Sheet.MOST_CELLS + " cells");
        }
        if (!row.isBlank() && !(row.line() == 1 && declaresDelimiter(text))) {
          rows.add(row);
        }
        if (row.line() % 8192 == 0) {
          report.progress("Reading " + name, 0.3);
        }
      }
    } catch (IOException | CsvParseException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw report.refuse(
          rows.isEmpty() ? 1 : rows.get(rows.size() - 1).line() + 1,
          "it cannot be split into cells: " + cause.getMessage());
    }
    checkQuotes(text, delimiter, report);
    int last = rows.size() - 1;
    if (last > 0
        && !text.endsWith("\n")
        && rows.get(last).texts().size() < rows.get(last - 1).texts().size()) {
      throw report.refuse(
          rows.get(last).line(), "the file ends in the middle of a row, so it is cut short");
    }
    return new Sheet(name, report, rows, delimiter == ';');
  }

  /** The library lets a quote that is never closed swallow the rest of the file. */
  private static void checkQuotes(String text, char delimiter, Report report) throws FileProblem {
    for (int at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
      if (at == 0 || text.charAt(at - 1) == delimiter || text.charAt(at - 1) == '\n') {
        int end = text.indexOf('"', at + 1);
        while (end >= 0 && text.startsWith("\"\"", end)) {
          end = text.indexOf('"', end + 2);
        }
        if (end < 0) {
          int line = 1 + (int) text.chars().limit(at).filter(c -> c == '\n').count();
          throw report.refuse(line, "a quote is never closed; the file may be cut short");
        }
        at = end;
      }
    }
  }

  /** Excel's way of naming it. */
  private static boolean declaresDelimiter(String text) {
    return text.regionMatches(true, 0, "sep=", 0, 4)
        && text.startsWith("\n", 5)
        && DELIMITERS.indexOf(text.charAt(4)) >= 0;
  }

  /**
   * The one found on most lines. Decimal commas may be on nearly all, but never on the header's,
   * and a comma loses a tie.
   */
  private static char delimiter(String text) {
    if (declaresDelimiter(text)) {
      return text.charAt(4);
    }
    int[] lines = new int[DELIMITERS.length()];
    int seen = 0;
    boolean quoted = false;
    for (int i = 0; i < Math.min(text.length(), SAMPLE_CHARS); i++) {
      char c = text.charAt(i);
      quoted ^= c == '"';
      int kind = quoted ? -1 : DELIMITERS.indexOf(c);
      if (kind >= 0 && (seen & 1 << kind) == 0) {
        seen |= 1 << kind;
        lines[kind]++;
      } else if (c == '\n' && !quoted) {
        seen = 0;
      }
    }
    int best = DELIMITERS.indexOf(',');
    for (int kind = 0; kind < lines.length; kind++) {
      if (lines[kind] > lines[best]
          || lines[kind] > 0 && lines[kind] == lines[best] && kind < best) {
        best = kind;
      }
    }
    return DELIMITERS.charAt(best);
  }
}
