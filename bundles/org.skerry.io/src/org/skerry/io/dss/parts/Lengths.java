package org.skerry.io.dss.parts;

import org.skerry.io.dss.syntax.Argument;
import org.skerry.model.files.FileProblem;

/** OpenDSS's units of length. */
final class Lengths {
  /** The unit "none", which converts nothing. */
  static final double NONE = 0;

  private Lengths() {}

  static double metres(Argument unit) throws FileProblem {
    return switch (unit.lower().substring(0, Math.min(2, unit.lower().length()))) {
      case "no", "" -> NONE;
      case "mi" -> 1609.344;
      case "kf" -> 304.8;
      case "km" -> 1000;
      case "m", "me" -> 1;
      case "ft", "fe" -> 0.3048;
      case "in" -> 0.0254;
      case "cm" -> 0.01;
      case "mm" -> 0.001;
      default -> throw unit.wrong("none, mi, kft, km, m, ft, in, cm or mm");
    };
  }

  static double orMetre(double unit) {
    return unit == NONE ? 1 : unit;
  }
}
