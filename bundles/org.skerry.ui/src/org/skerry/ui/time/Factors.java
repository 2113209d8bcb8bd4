package org.skerry.ui.time;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.skerry.model.query.Words;

/** A profile's factors as text: typed, or pasted as a row or a column of a spreadsheet. */
final class Factors {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?%?");
  private static final double LARGEST = 1e6;

  private Factors() {}

  static String format(List<Double> factors) {
    return factors.stream().map(Words::exact).collect(Collectors.joining("\n"));
  }

  /** A lone comma between digits is a decimal one. Throws an exception that names the bad entry. */
  static List<Double> parse(String text) {
    List<Double> factors = new ArrayList<>();
    for (String word :
        text.replaceAll("[ \\u00A0\\u202F]%", "%").split(",?[\\s\\u00A0\\uFEFF;]+|,$")) {
      for (String entry :
          word.matches("[-+]?\\d+,\\d+%?")
              ? new String[] {word.replace(',', '.')}
              : word.split(",")) {
        if (!word.isEmpty()) {
          factors.add(number(entry, factors.size() + 1));
        }
      }
    }
    if (factors.isEmpty()) {
      throw new IllegalArgumentException("Give at least one factor.");
    }
    return factors;
  }

  private static double number(String entry, int place) {
    if (!NUMBER.matcher(entry).matches()) {
      throw new IllegalArgumentException("Factor " + place + ", '" + entry + "', is not a number.");
    }
    double value =
        new BigDecimal(entry.replace("%", ""))
            .movePointLeft(entry.endsWith("%") ? 2 : 0)
            .doubleValue();
    if (Math.abs(value) > LARGEST) {
      throw new IllegalArgumentException("Factor " + place + ", '" + entry + "', is too large.");
    }
    return value;
  }
}
