package org.skerry.powerflow;

/** Rounds off the solver's last digits, so that saved and printed results compare equal. */
public final class Precision {
  private Precision() {}

  /** To a milliwatt. */
  public static double kw(double kw) {
    return Math.rint(kw * 1e6) / 1e6 + 0.0;
  }

  /** To a millionth, for voltages and loadings. */
  public static double share(double share) {
    return kw(share);
  }
}
