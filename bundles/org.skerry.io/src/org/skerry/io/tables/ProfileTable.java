package org.skerry.io.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.skerry.io.Report;
import org.skerry.io.build.GridBuilder;
import org.skerry.io.build.Place;
import org.skerry.io.rows.Row;
import org.skerry.io.rows.Sheet;
import org.skerry.io.rows.Table;
import org.skerry.io.text.CsvText;
import org.skerry.io.text.Numbers;
import org.skerry.model.Profile;
import org.skerry.model.files.FileProblem;

/** A table with a column of factors for each profile, and perhaps a column of times. */
final class ProfileTable {
  static final String REACTIVE = " (reactive)";

  private static final Map<String, Double> MINUTES =
      Map.of(
          "hour", 60.0, "hours", 60.0, "h", 60.0, "minute", 1.0, "minutes", 1.0, "min", 1.0,
          "second", 1 / 60.0, "seconds", 1 / 60.0, "s", 1 / 60.0, "day", 1440.0);
  private static final Set<String> CLOCKS =
      Spelling.words("time timestamp datetime date t zeit step index");
  private static final Pattern CLOCK =
      Pattern.compile("(?i)(?<!\\d)(\\d{1,2}):(\\d\\d)(?::(\\d\\d))?(?:\\s*([ap])m)?");
  private static final String TIME = "time";
  private static final double DAY = 1440;

  private ProfileTable() {}

  /** Names, and no number or time. */
  static boolean isHeader(Sheet.Cells row) {
    return startsWithTime(row)
        || row.texts().stream()
            .allMatch(
                text ->
                    text.isBlank()
                        || text.chars().anyMatch(Character::isLetter)
                            && Double.isNaN(Numbers.parse(text)));
  }

  static boolean startsWithTime(Sheet.Cells row) {
    return row.filled() > 1 && isTime(row.get(0), 0);
  }

  private static String unit(String header) {
    return Spelling.key(header)
        .replaceFirst("^time(in)?(?=[hms])(?!stamp)", "")
        .replaceFirst("ofday$", "");
  }

  /** Past the first column, "Day" or "H" is more likely a profile's name. */
  private static boolean isTime(String header, int column) {
    boolean fits = CLOCKS.contains(unit(header)) || MINUTES.containsKey(unit(header));
    return fits
        && (column == 0 || Spelling.key(header).matches("time.*|date.*|hour.*|minutes?|seconds?"));
  }

  static List<Profile> read(Table table, GridBuilder builder) throws FileProblem {
    List<String> headers = table.headers();
    List<Profile> profiles = new ArrayList<>();
    if (table.rows().isEmpty()) {
      return profiles;
    }
    for (int i = 0; i < headers.size(); i++) {
      boolean percent = headers.get(i).endsWith("(%)");
      table.name(
          "column " + i, new Table.Column(i, headers.get(i), percent ? 0.01 : 1, Quantity.SHARE));
    }
    double step = step(table);
    Place place = table.rows().get(0).place();
    if (step == 0) {
      place.warn("the profiles have no times that tell their step; it is taken as an hour");
    }
    Map<String, Integer> positions = new HashMap<>();
    IntStream.range(0, headers.size()).forEach(i -> positions.put(headers.get(i), i));
    for (int i = 0; i < headers.size(); i++) {
      String header = headers.get(i);
      if (isRemarks(table, i)) {
        place.warn("the column " + Report.quote(header) + " holds no numbers, and is not read");
      } else if (!header.isEmpty() && !header.endsWith(REACTIVE) && !isTime(header, i)) {
        int partner = positions.getOrDefault(header + REACTIVE, -1);
        double[] factors = column(table, i);
        if (Arrays.stream(factors).anyMatch(factor -> factor > 10)) {
          place.warn(
              "a profile has factors above 10; profiles multiply the nominal power, and are not in"
                  + " kW");
        }
        String id = CsvText.restore(header.replaceFirst(" ?\\(%\\)$", ""));
        profiles.add(
            builder.profile(
                id,
                step == 0 ? 60 : step,
                factors,
                partner < 0 ? new double[0] : column(table, partner),
                place));
      }
    }
    return profiles;
  }

  private static boolean isRemarks(Table table, int index) {
    String name = "column " + index;
    return !isTime(table.headers().get(index), index)
        && table.rows().stream()
            .noneMatch(row -> row.text(name).chars().anyMatch(Character::isDigit))
        && table.rows().stream().anyMatch(row -> row.has(name));
  }

  /** A short profile may end before the others, but none may have a gap. */
  private static double[] column(Table table, int index) throws FileProblem {
    String name = "column " + index;
    int length = table.rows().size();
    while (length > 0 && !table.rows().get(length - 1).has(name)) {
      length--;
    }
    double[] values = new double[length];
    for (int i = 0; i < length; i++) {
      values[i] = table.rows().get(i).number(name);
    }
    return values;
  }

  /** In minutes; 0 when the times do not tell. */
  private static double step(Table table) throws FileProblem {
    List<String> headers = table.headers();
    for (int i = 0; i < headers.size(); i++) {
      table.name(TIME, new Table.Column(i, headers.get(i), 1, Table.Units.NONE));
      double unit = MINUTES.getOrDefault(unit(headers.get(i)), 0.0);
      boolean byClock = CLOCK.matcher(table.rows().get(0).text(TIME)).find();
      if (isTime(headers.get(i), i) && (byClock || unit > 0)) {
        return step(table, byClock, unit);
      }
    }
    return 0;
  }

  private static double step(Table table, boolean byClock, double unit) throws FileProblem {
    double step = 0;
    double before = Double.NaN;
    for (Row row : table.rows()) {
      double minute = byClock ? minuteOfDay(row) : row.number(TIME) * unit;
      double gap = byClock && minute <= before ? minute + DAY - before : minute - before;
      if (gap <= 0) {
        throw row.wrong(TIME, "later than the row above");
      }
      if (step == 0 && gap > 0) {
        step = gap;
      } else if (Math.abs(gap - step) > 0.01 * step) {
        row.place()
            .warn("the times are not evenly spaced; the profiles go by row, at the first step");
      }
      before = minute;
    }
    return step;
  }

  /** A date with no time of day stands for midnight. */
  private static double minuteOfDay(Row row) throws FileProblem {
    Matcher time = CLOCK.matcher(row.required(TIME));
    if (!time.find()) {
      return 0;
    }
    int hour = Integer.parseInt(time.group(1));
    String half = time.group(4);
    if (half != null) {
      hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    }
    String seconds = time.group(3);
    return hour % 24 * 60
        + Integer.parseInt(time.group(2))
        + (seconds == null ? 0 : Integer.parseInt(seconds) / 60.0);
  }
}
