package org.skerry.solver.search;

import java.util.List;

/**
 * One sweep of a method over the graph.
 *
 * @param zoneIslands the most islands in a zone
 * @param effort the moves for each of them that could gain
 */
record Pass(Episode.Method method, int zoneIslands, double effort) {
  private static final double FIRST_EFFORT = 25;
  private static final double GROWTH = 2.5;
  private static final double MOST_EFFORT = 400;

  /** The passes of the n-th cycle, from 0: far-reaching first, then local, and ever longer. */
  static List<Pass> cycle(int number) {
    double effort = Math.min(MOST_EFFORT, FIRST_EFFORT * StrictMath.pow(GROWTH, number));
    Pass wide = new Pass(Episode.Method.NEGOTIATE, Integer.MAX_VALUE, effort);
    Pass anneal = new Pass(Episode.Method.ANNEAL, 16, effort / (number < 2 ? 8 : 2));
    // A short negotiation cannot improve on a zone that a wide one has settled.
    return number < 2
        ? List.of(wide, anneal)
        : List.of(wide, anneal, new Pass(Episode.Method.NEGOTIATE, 24, effort));
  }
}
