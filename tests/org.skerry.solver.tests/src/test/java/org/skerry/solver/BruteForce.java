package org.skerry.solver;

import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** The optimum by trying every set of nodes for every anchor. */
public final class BruteForce {
  private BruteForce() {}

  public static long optimum(Problem problem) {
    int free =
        IntStream.range(0, problem.nodeCount())
            .filter(node -> !problem.isAnchor(node))
            .map(node -> 1 << node)
            .sum();
    return best(problem, problem.anchors(), 0, free);
  }

  private static long best(Problem problem, int[] anchors, int next, int free) {
    if (next == anchors.length) {
      return 0;
    }
    long best = 0;
    int taken = free;
    do {
      int island = taken | 1 << anchors[next];
      if (sum(island, problem::demand) <= 0 && isConnected(problem, island, anchors[next])) {
        best =
            Math.max(
                best,
                sum(island, problem::value) + best(problem, anchors, next + 1, free & ~taken));
      }
      taken = (taken - 1) & free;
    } while (taken != free);
    return best;
  }

  private static long sum(int nodes, IntToLongFunction number) {
    long sum = 0;
    for (int rest = nodes; rest != 0; rest &= rest - 1) {
      sum += number.applyAsLong(Integer.numberOfTrailingZeros(rest));
    }
    return sum;
  }

  private static boolean isConnected(Problem problem, int nodes, int start) {
    int reached = 1 << start;
    for (int before = 0; reached != before; ) {
      before = reached;
      for (int rest = before; rest != 0; rest &= rest - 1) {
        int node = Integer.numberOfTrailingZeros(rest);
        for (int arc = problem.firstArc(node); arc < problem.firstArc(node + 1); arc++) {
          reached |= nodes & 1 << problem.target(arc);
        }
      }
    }
    return reached == nodes;
  }
}
