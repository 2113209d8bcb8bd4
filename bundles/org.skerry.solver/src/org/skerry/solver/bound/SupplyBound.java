package org.skerry.solver.bound;

import java.util.ArrayList;
import java.util.List;
import org.skerry.solver.Problem;
import org.skerry.solver.util.Exact;

/** Pools all supply, and fills it with the demands of most value per watt, the last one in part. */
public final class SupplyBound {
  private SupplyBound() {}

  /** A bound on the value among these nodes, which no island may leave. */
  public static long of(Problem problem, int[] nodes) {
    long pool = 0;
    long bound = 0;
    List<Integer> demands = new ArrayList<>();
    for (int node : nodes) {
      if (problem.demand(node) > 0) {
        demands.add(node);
      } else {
        pool -= problem.demand(node);
        bound += problem.value(node);
      }
    }
    demands.sort(
        (a, b) ->
            Exact.compareProducts(
                problem.value(b), problem.demand(a), problem.value(a), problem.demand(b)));
    for (int node : demands) {
      long taken = Math.min(pool, problem.demand(node));
      pool -= taken;
      bound += Exact.multiplyDivide(problem.value(node), taken, problem.demand(node));
    }
    return bound;
  }
}
