package org.skerry.planning.time;

/** A sampled figure with its 95% confidence interval. */
public record Estimate(double value, double low, double high) {
  private static final double Z = 1.959963984540054;

  /** Wilson's interval, which stays honest near 0 and 1. */
  static Estimate ofShare(long hits, long count) {
    if (count == 0) {
      return new Estimate(0, 0, 1);
    }
    double centre = (hits + Z * Z / 2) / (count + Z * Z);
    double half =
        Z * Math.sqrt((double) hits * (count - hits) / count + Z * Z / 4) / (count + Z * Z);
    return new Estimate(
        (double) hits / count, hits == 0 ? 0 : centre - half, hits == count ? 1 : centre + half);
  }

  /** Of something that is never below zero. */
  static Estimate ofMean(double sum, double squares, long count) {
    double mean = count == 0 ? 0 : sum / count;
    double variance = count < 2 ? 0 : Math.max(0, squares - sum * mean) / (count - 1);
    double half = count == 0 ? 0 : Z * Math.sqrt(variance / count);
    return new Estimate(mean, Math.max(0, mean - half), mean + half);
  }
}
