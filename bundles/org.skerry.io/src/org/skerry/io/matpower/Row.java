package org.skerry.io.matpower;

import java.util.Map;
import java.util.Objects;
import org.skerry.io.matlab.Matrix;
import org.skerry.io.matlab.ScriptError;
import org.skerry.io.text.Numbers;
import org.skerry.model.query.Words;

/** One row of a table, read by column name. */
record Row(Matrix table, int index, Map<String, Integer> columns) {
  int line() {
    return table.line(index);
  }

  /** May be infinite, as limits are. */
  double limit(String column) {
    double value = table.get(index, Objects.requireNonNull(columns.get(column)) - 1);
    if (Double.isNaN(value)) {
      throw new ScriptError(line(), column + " is not a number (NaN)");
    }
    return value;
  }

  double get(String column) {
    double value = limit(column);
    if (Double.isInfinite(value)) {
      throw new ScriptError(line(), column + " is infinite");
    }
    return value;
  }

  /** From MW, Mvar or MVA. */
  double kilo(String column) {
    return Numbers.tidy(get(column) * 1000);
  }

  String busId(String column) {
    double number = get(column);
    if (number < 0 || number != Math.rint(number) || number > 1e15) {
      throw new ScriptError(line(), column + " must be a bus number, not " + Words.exact(number));
    }
    return String.valueOf((long) number);
  }
}
