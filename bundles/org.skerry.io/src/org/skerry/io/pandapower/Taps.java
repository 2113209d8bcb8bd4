package org.skerry.io.pandapower;

import org.skerry.io.rows.Row;
import org.skerry.model.files.FileProblem;

/** What a transformer's tap changers do to one winding: a factor on its voltage, and a shift. */
record Taps(double factor, double degrees) {
  static Taps on(String side, Row row) throws FileProblem {
    Taps first = on(side, row, "tap_");
    Taps second = on(side, row, "tap2_");
    return new Taps(first.factor * second.factor, first.degrees + second.degrees);
  }

  private static Taps on(String side, Row row, String prefix) throws FileProblem {
    String type = type(row, prefix);
    if (!row.text(prefix + "side").equalsIgnoreCase(side) || !row.has(prefix + "pos")) {
      return new Taps(1, 0);
    }

    double steps = row.number(prefix + "pos") - row.number(prefix + "neutral", 0);
    double added = steps * row.number(prefix + "step_percent", 0) / 100;
    double degrees = row.number(prefix + "step_degree", 0);
    if (type.equalsIgnoreCase("Ideal")) {
      return new Taps(1, degrees != 0 ? steps * degrees : 2 * Math.toDegrees(Math.asin(added / 2)));
    }
    if (type.isEmpty()) {
      if (added != 0) {
        row.place().warn("a tap with no tap_changer_type has no effect, as in pandapower");
      }
      return new Taps(1, 0);
    }
    double along = 1 + added * Math.cos(Math.toRadians(degrees));
    double across = added * Math.sin(Math.toRadians(degrees));
    return new Taps(Math.hypot(along, across), Math.toDegrees(Math.atan2(across, along)));
  }

  private static String type(Row row, String prefix) throws FileProblem {
    if (row.table().has(prefix + "changer_type")) {
      return row.text(prefix + "changer_type");
    }
    return row.flag(prefix + "phase_shifter", false) ? "Ideal" : "Ratio";
  }
}
