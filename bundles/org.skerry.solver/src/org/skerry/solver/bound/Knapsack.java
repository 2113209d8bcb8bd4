package org.skerry.solver.bound;

import org.skerry.solver.Problem;
import org.skerry.solver.util.NodeHeap;

/**
 * For an anchor with too many islands to list: any nodes within reach, connected or not, or parts
 * of them.
 */
final class Knapsack implements Choices {
  private final Problem problem;
  private final long supply;
  private final int[] reach;
  private final NodeHeap best = new NodeHeap();

  Knapsack(Problem problem, int anchor, int[] reach) {
    this.problem = problem;
    this.reach = reach;
    supply = -problem.demand(anchor);
  }

  /**
   * Takes all generation at first. Giving some back is then an item too: it costs watts and saves
   * its price.
   */
  @Override
  public double bestProfit(double[] prices, double[] use) {
    double profit = 0;
    long left = supply;
    best.clear();
    for (int node : reach) {
      double gain = problem.value(node) - prices[node];
      long demand = problem.demand(node);
      if (demand < 0 || demand == 0 && gain > 0) {
        profit += gain;
        left -= demand;
        use[node]++;
      }
      if (demand != 0 && gain / demand > 0) {
        // The bits of positive doubles sort as the doubles do.
        best.push(Double.doubleToRawLongBits(gain / demand), node);
      }
    }
    while (left > 0 && !best.isEmpty()) {
      int node = best.pop();
      long taken = Math.min(left, Math.abs(problem.demand(node)));
      double share = (double) taken / problem.demand(node);
      profit += share * (problem.value(node) - prices[node]);
      use[node] += share;
      left -= taken;
    }
    return profit;
  }

  @Override
  public long cost() {
    return 15L * reach.length;
  }
}
