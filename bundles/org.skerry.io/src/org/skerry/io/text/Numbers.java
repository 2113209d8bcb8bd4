package org.skerry.io.text;

import org.skerry.model.query.Words;

/** Numbers to and from text, in no locale. */
public final class Numbers {
  private static final int DIGITS = 13;
  private static final int LONGEST = 400;

  private Numbers() {}

  /** A plain decimal number, perhaps with an exponent; NaN for anything else. */
  public static double parse(String text) {
    if (text.isEmpty() || text.length() > LONGEST) {
      return Double.NaN;
    }
    // Java would also take 1d, 0x1p3 and Infinity.
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c < '0' || c > '9') && ".+-eE".indexOf(c) < 0) {
        return Double.NaN;
      }
    }
    try {
      double value = Double.parseDouble(text);
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** Drops the noise that unit conversions leave in the last digits, and the sign of zero. */
  public static double tidy(double value) {
    int shift = DIGITS - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
    // Up to 1e22 a power of ten is exact, so the quotient is the nearest double.
    if (value == 0 || !Double.isFinite(value) || shift < 0 || shift > 22) {
      return value + 0.0;
    }
    double scale = Math.pow(10, shift);
    return Math.rint(value * scale) / scale;
  }

  /** Tidy, with an exponent only when it is very large or small. */
  public static String text(double value) {
    double tidy = tidy(value);
    if (tidy == Math.rint(tidy) && Math.abs(tidy) < 1e15) {
      return Long.toString((long) tidy);
    }
    String shortest = Double.toString(tidy);
    boolean moderate = Math.abs(tidy) >= 1e-9 && Math.abs(tidy) < 1e15;
    return moderate && shortest.contains("E") ? Words.exact(tidy) : shortest;
  }
}
