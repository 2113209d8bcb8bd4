package org.skerry.io.exchange.cim;

import java.util.Set;
import org.skerry.model.files.FileProblem;

/** CGMES writes kV, MW and km. The distribution profile has the same names in V, W and m. */
enum Units {
  CGMES,
  BASE;

  /** No network has so many kV. */
  private static final double MOST_KV = 1500;

  private static final Set<String> BY_THOUSANDS =
      Set.of(
          "nominalVoltage",
          "ratedU",
          "voltageMagnitude",
          "v",
          "lowVoltageLimit",
          "highVoltageLimit",
          "targetValue",
          "nomU");
  private static final Set<String> BY_MILLIONS =
      Set.of(
          "p",
          "q",
          "pfixed",
          "qfixed",
          "ratedS",
          "minQ",
          "maxQ",
          "maxP",
          "maxOperatingP",
          "minOperatingP",
          "ratedE",
          "storedE",
          "activePower",
          "reactivePower");

  static Units of(Model model) throws FileProblem {
    boolean onlyLow = true;
    for (Resource base : model.all("BaseVoltage")) {
      double nominal = base.number("nominalVoltage", 0);
      if (nominal > MOST_KV) {
        return BASE;
      }
      onlyLow &= nominal >= 100;
    }
    // A feeder of 400 is of volts.
    return onlyLow && !model.all("Feeder").isEmpty() && !model.hasHeader() ? BASE : CGMES;
  }

  /** What takes a property's value to the unit of CGMES. */
  double factor(String name) {
    return this == CGMES
        ? 1
        : BY_THOUSANDS.contains(name) ? 1e-3 : BY_MILLIONS.contains(name) ? 1e-6 : 1;
  }
}
