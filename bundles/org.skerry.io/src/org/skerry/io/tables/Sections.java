package org.skerry.io.tables;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.skerry.io.Report;
import org.skerry.io.build.Place;
import org.skerry.io.rows.Sheet;
import org.skerry.io.rows.Table;
import org.skerry.io.text.Numbers;
import org.skerry.model.files.FileProblem;

/**
 * Finds the tables in sheets. A sheet holds one, or several below each other under their titles.
 */
final class Sections {
  private static final int MOST_ROWS_ABOVE = 50;

  /** Such as "Source: the billing system", which is no title of sources. */
  private static final Pattern REMARK = Pattern.compile("^[^\\d:]*+:\\s*+\\S");

  private final Map<Topic, List<Table>> found = new EnumMap<>(Topic.class);

  List<Table> of(Topic topic) {
    return found.getOrDefault(topic, List.of());
  }

  boolean isEmpty() {
    return found.isEmpty();
  }

  /** Whether any table starts in it. */
  static boolean holdsTable(Sheet sheet) {
    return firstTable(sheet).isPresent();
  }

  static boolean holdsOneTable(Sheet sheet) {
    return IntStream.range(0, sheet.rows().size())
            .filter(at -> titleAt(sheet.rows(), at).isPresent())
            .count()
        <= 1;
  }

  private record Start(Topic topic, int header) {}

  void add(Sheet sheet) throws FileProblem {
    Optional<Start> first = firstTable(sheet);
    if (first.isEmpty()) {
      skip(sheet);
      return;
    }
    List<Sheet.Cells> rows = sheet.rows();
    Start start = first.get();
    int above =
        start.header()
            - (start.header() > 0 && titleAt(rows, start.header() - 1).isPresent() ? 1 : 0);
    if (above > 0) {
      sheet.report().warn(rows.get(0).line(), "what stands above the header is skipped");
    }
    for (int at = start.header() + 1; at < rows.size(); at++) {
      Optional<Topic> next = titleAt(rows, at);
      if (next.isPresent()) {
        take(sheet, start, at);
        start = new Start(next.get(), ++at);
      }
    }
    take(sheet, start, rows.size());
  }

  private static void skip(Sheet sheet) throws FileProblem {
    Optional<Topic> topic = Topic.titled(sheet.name()).filter(named -> named != Topic.NETWORK);
    if (sheet.rows().isEmpty() || Spelling.key(sheet.name()).equals("readme")) {
      topic.ifPresent(named -> sheet.report().warn(0, "it is empty"));
      return;
    }
    if (topic.isPresent()) {
      String needed =
          topic.get().headings() == Headings.BRANCHES
              ? "the columns 'From' and 'To'"
              : topic.get() == Topic.BUSES
                  ? "the column 'Id' or 'Name'"
                  : topic.get() == Topic.PROFILES ? "the profiles' names" : "the column 'Bus'";
      throw sheet.report().refuse(sheet.rows().get(0).line(), "no header row has " + needed);
    }
    sheet.report().warn(0, "neither its name nor a header row tells what it lists; it is left out");
  }

  private static Optional<Start> firstTable(Sheet sheet) {
    List<Sheet.Cells> rows = sheet.rows();
    Optional<Topic> named = Topic.titled(sheet.name());
    int end = Math.min(rows.size(), MOST_ROWS_ABOVE);
    for (int at = 0; at < end; at++) {
      Sheet.Cells row = rows.get(at);
      Optional<Topic> titled = titleAt(rows, at);
      if (titled.isPresent()) {
        return Optional.of(new Start(titled.get(), at + 1));
      }
      // A title of one cell can pass for a header, but not when a better one follows.
      boolean lone = row.filled() == 1 && at + 1 < end && rows.get(at + 1).filled() > 1;
      boolean titles =
          named.equals(Optional.of(Topic.PROFILES))
              && at + 1 < end
              && ProfileTable.isHeader(rows.get(at + 1))
              && !ProfileTable.startsWithTime(row);
      Optional<Topic> topic =
          lone || titles
              ? Optional.empty()
              : named.filter(own -> own.isHeader(row)).or(() -> Topic.ofHeader(row));
      if (topic.isPresent()) {
        return Optional.of(new Start(topic.get(), at));
      }
    }
    return Optional.empty();
  }

  /**
   * A row with a table's title, and at most a remark further along, above a header that fits it.
   */
  private static Optional<Topic> titleAt(List<Sheet.Cells> rows, int at) {
    Sheet.Cells row = rows.get(at);
    boolean remarked =
        row.filled() == 2
            && row.get(1).isEmpty()
            && Topic.exactly(Spelling.key(row.get(0))).isPresent();
    if (at + 1 >= rows.size() || row.filled() != 1 && !remarked) {
      return Optional.empty();
    }
    String text = remarked ? row.get(0) : String.join("", row.texts());
    return text.length() > 80 || REMARK.matcher(text).find() || !Double.isNaN(Numbers.parse(text))
        ? Optional.empty()
        : Topic.titled(text)
            .filter(
                topic ->
                    topic.isHeader(rows.get(at + 1))
                        && (topic != Topic.PROFILES || rows.get(at + 1).filled() > 1));
  }

  private void take(Sheet sheet, Start start, int end) throws FileProblem {
    Sheet.Cells top = sheet.rows().get(start.header());
    List<Sheet.Cells> body = new ArrayList<>(sheet.rows().subList(start.header() + 1, end));
    body.removeIf(row -> row.filled() == 1 && row.get(0).startsWith("# "));
    List<String> headers =
        new ArrayList<>(IntStream.range(0, top.texts().size()).mapToObj(top::get).toList());
    if (!body.isEmpty() && isUnits(body.get(0))) {
      Sheet.Cells units = body.remove(0);
      for (int i = 0; i < headers.size(); i++) {
        headers.set(i, withUnit(headers.get(i), units.get(i)));
      }
    }

    checkWidths(body, headers, sheet.report());
    Table table = new Table(sheet.with(body), headers);
    if (start.topic() != Topic.PROFILES) {
      HeaderRow.name(table, start.topic(), new Place(sheet.report(), top.line()));
    }
    found.computeIfAbsent(start.topic(), topic -> new ArrayList<>()).add(table);
  }

  private static String withUnit(String header, String unit) {
    boolean repeats =
        Spelling.key(header).endsWith(Spelling.key(unit)) && header.matches(".*[)\\]]");
    return Quantity.isUnit(unit) && !repeats ? header + " " + unit : header;
  }

  /** Every table needs a value in its first columns, so units alone are no row of it. */
  private static boolean isUnits(Sheet.Cells row) {
    return (row.get(0).isEmpty() || row.get(0).equals("-"))
        && row.texts().stream()
            .allMatch(
                text ->
                    text.chars().noneMatch(Character::isLetterOrDigit) || Quantity.isUnit(text));
  }

  private static void checkWidths(List<Sheet.Cells> rows, List<String> headers, Report report)
      throws FileProblem {

    for (Sheet.Cells row : rows) {
      for (int i = 0; i < row.texts().size(); i++) {
        if (row.get(i).isEmpty() || i < headers.size() && !headers.get(i).isEmpty()) {
          continue;
        }
        if (i >= headers.size() && row.typed().isEmpty()) {
          throw report.refuse(
              row.line(),
              "the row has more cells than the header; a comma in a number or a name needs quotes");
        }
        report.warn(row.line(), "a cell under no header is left out");
      }
    }
  }
}
