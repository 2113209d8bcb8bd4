package org.skerry.solver.bound;

import java.util.ArrayList;
import java.util.List;
import org.skerry.solver.Problem;
import org.skerry.solver.util.DisjointSets;
import org.skerry.solver.util.Exact;

/**
 * In each connected part that has an anchor, pools all supply and fills it with the demands of most
 * value per watt, the last one in part.
 */
public final class SupplyBound {
  private SupplyBound() {}

  public static long of(Problem problem) {
    int nodes = problem.nodeCount();
    DisjointSets parts = new DisjointSets(nodes);
    for (int node = 0; node < nodes; node++) {
      for (int arc = problem.firstArc(node); arc < problem.firstArc(node + 1); arc++) {
        parts.join(node, problem.target(arc));
      }
    }
    boolean[] live = new boolean[nodes];
    for (int anchor : problem.anchors()) {
      live[parts.find(anchor)] = true;
    }
    long[] pool = new long[nodes];
    long bound = 0;
    List<Integer> demands = new ArrayList<>();
    for (int node = 0; node < nodes; node++) {
      if (live[parts.find(node)] && problem.demand(node) > 0) {
        demands.add(node);
      } else if (live[parts.find(node)]) {
        pool[parts.find(node)] -= problem.demand(node);
        bound += problem.value(node);
      }
    }
    demands.sort(
        (a, b) ->
            Exact.compareProducts(
                problem.value(b), problem.demand(a), problem.value(a), problem.demand(b)));
    for (int node : demands) {
      long taken = Math.min(pool[parts.find(node)], problem.demand(node));
      pool[parts.find(node)] -= taken;
      bound += Exact.multiplyDivide(problem.value(node), taken, problem.demand(node));
    }
    return bound;
  }
}
