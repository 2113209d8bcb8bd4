package org.skerry.report;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers for columns: a fixed count of decimals, in any locale. */
final class Digits {
  private Digits() {}

  static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }

  static String kw(double kw) {
    return fixed(kw, 1);
  }

  static String pu(double pu) {
    return fixed(pu, 3);
  }

  static String percent(double share) {
    return fixed(100 * share, 1) + "%";
  }
}
