package org.skerry.model.query;

/** Plans are made and checked in whole watts, so that sums are exact in any order. */
public final class Watts {
  private Watts() {}

  public static long of(double kw) {
    return Math.round(kw * 1000);
  }

  public static double toKw(long watts) {
    return watts / 1000.0;
  }
}
