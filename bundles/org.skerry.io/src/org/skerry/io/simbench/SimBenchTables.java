package org.skerry.io.simbench;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.skerry.io.Input;
import org.skerry.io.Report;
import org.skerry.io.rows.Csv;
import org.skerry.io.rows.Row;
import org.skerry.io.rows.Sheet;
import org.skerry.io.rows.Table;
import org.skerry.model.files.FileProblem;

/** The tables that stand beside Node.csv. */
final class SimBenchTables {
  private static final String NODES = "node.csv";

  private final Input input;
  private final Report report;
  private final String folder;
  private final Map<String, Table> known = new HashMap<>();

  SimBenchTables(Input input, Report report) throws FileProblem {
    this.input = input;
    this.report = report;
    List<String> found = nodeFiles(input);
    if (found.size() != 1) {
      throw report.refuse(
          found.isEmpty()
              ? "it holds no Node.csv"
              : "it holds several grids, such as "
                  + found.get(0)
                  + " and "
                  + found.get(1)
                  + "; open one");
    }
    folder = found.get(0).substring(0, found.get(0).length() - NODES.length());
  }

  static List<String> nodeFiles(Input input) throws FileProblem {
    return input.entries().stream()
        .filter(entry -> ("/" + entry.toLowerCase(Locale.ROOT)).endsWith("/" + NODES))
        .toList();
  }

  /** Empty when absent. */
  Table table(String name) throws FileProblem {
    if (!known.containsKey(name)) {
      known.put(name, parse(name));
    }
    return Objects.requireNonNull(known.get(name));
  }

  private Table parse(String name) throws FileProblem {
    for (String entry : input.entries()) {
      if (entry.equalsIgnoreCase(folder + name + ".csv")) {
        Report part = report.in(entry.substring(folder.length()));
        return below(Csv.parse(name, part.decode(input.bytes(entry)), part));
      }
    }
    return Table.empty(name, report);
  }

  Map<String, Row> byId(String name) throws FileProblem {
    Map<String, Row> rows = new LinkedHashMap<>();
    for (Row row : table(name).rows()) {
      String id = row.required("id");
      if (rows.containsKey(id)
          && !row.cells().texts().equals(Objects.requireNonNull(rows.get(id)).cells().texts())) {
        throw row.place().refuse("the id " + Report.quote(id) + " is used twice");
      }
      rows.put(id, row);
    }
    return rows;
  }

  private static Table below(Sheet sheet) throws FileProblem {
    List<Sheet.Cells> rows = sheet.rows();
    for (int at = 0; at < rows.size(); at++) {
      Sheet.Cells header = rows.get(at);
      List<String> names = IntStream.range(0, header.texts().size()).mapToObj(header::get).toList();
      if (header.filled() > 1
          && names.stream()
              .anyMatch(name -> name.equalsIgnoreCase("id") || name.equalsIgnoreCase("time"))) {
        List<Sheet.Cells> body = rows.subList(at + 1, rows.size());
        checkWidths(body, header.filled(), sheet.report());
        if (at > 0) {
          sheet.report().warn(rows.get(0).line(), "what stands above the header is skipped");
        }
        Table table = Table.byHeaders(sheet.with(body), names);
        for (String name : names) {
          table.alias(name.replace(" ", ""), name, 1);
          table.alias(name.replace(' ', '_'), name, 1);
        }
        return table;
      }
    }
    throw rows.isEmpty()
        ? sheet.report().refuse("the file is empty")
        : sheet.report().refuse(rows.get(0).line(), "no header row has a column 'id' or 'time'");
  }

  private static void checkWidths(List<Sheet.Cells> rows, int width, Report report)
      throws FileProblem {
    for (Sheet.Cells row : rows) {
      if (row.texts().size() < width) {
        throw report.refuse(
            row.line(),
            "the row has " + row.texts().size() + " of " + width + " cells; it may be cut short");
      }
    }
  }
}
