package org.skerry.solver.util;

import java.util.DoubleSummaryStatistics;
import org.skerry.solver.Problem;

/**
 * What solvers need to know of a problem's numbers.
 *
 * @param price the least value per watt of any demand
 * @param finestScale a factor on values that leaves room for fractions, and still cannot overflow
 * @param valueIsDemand whether all demands have that price, so that only unused supply is a loss
 */
public record Traits(double price, double meanValue, boolean valueIsDemand, long finestScale) {
  private static final double RANKED = 1000;

  public static Traits of(Problem problem) {
    DoubleSummaryStatistics prices = new DoubleSummaryStatistics();
    double demand = 0;
    boolean generates = false;
    long allValue = 1;
    for (int node = 0; node < problem.nodeCount(); node++) {
      allValue += problem.value(node);
      if (problem.demand(node) > 0) {
        prices.accept((double) problem.value(node) / problem.demand(node));
        demand += problem.demand(node);
      } else if (!problem.isAnchor(node)) {
        generates |= problem.demand(node) < 0 || problem.value(node) > 0;
      }
    }
    long scale = Math.max(1, Math.min(1 << 20, (1L << 52) / allValue));
    if (prices.getCount() == 0) {
      return new Traits(0, 1, false, scale);
    }
    // Loads that rank above all others say nothing of the size of a typical move.
    double typical =
        prices.getMax() > RANKED * prices.getMin() && prices.getMin() > 0
            ? prices.getMin()
            : prices.getAverage();
    return new Traits(
        prices.getMin(),
        Math.max(1, typical * demand / prices.getCount()),
        !generates && prices.getMin() == prices.getMax(),
        scale);
  }
}
