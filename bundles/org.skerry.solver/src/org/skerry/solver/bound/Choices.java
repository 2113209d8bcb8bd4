package org.skerry.solver.bound;

/** What one anchor could serve if it had the graph to itself. */
interface Choices {
  /**
   * The most that it can earn when each node has a price, or more. Adds to {@code use} how much of
   * each node that takes.
   */
  double bestProfit(double[] prices, double[] use);

  /** The steps that one such call takes. */
  long cost();
}
