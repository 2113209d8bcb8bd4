package org.skerry.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.skerry.solver.Outcome;
import org.skerry.solver.Problem;
import org.skerry.solver.Solution;
import org.skerry.solver.util.Exact;

/**
 * A problem made easier without changing its optimum: its numbers are divided by their common
 * factor, and it loses edges between anchors and dead ends that hold nothing. Nodes keep their
 * numbers.
 */
final class Core {
  final Problem problem;

  private final Problem original;
  private final long valueUnit;
  private final long anchorValue;

  /** The dead ends, from the tips inwards, each with the node that it hangs from, or -1. */
  private final List<int[]> deadEnds = new ArrayList<>();

  private final boolean[] dead;

  Core(Problem original) {
    this.original = original;
    dead = new boolean[original.nodeCount()];
    long demandUnit = commonFactor(original::demand);
    valueUnit = commonFactor(original::value);
    anchorValue = Arrays.stream(original.anchors()).mapToLong(original::value).sum();
    findDeadEnds();
    Problem.Builder builder = new Problem.Builder();
    for (int node = 0; node < dead.length; node++) {
      if (original.isAnchor(node)) {
        builder.addAnchor(-original.demand(node) / demandUnit, 0);
      } else {
        builder.addDemand(original.demand(node) / demandUnit, original.value(node) / valueUnit);
      }
      for (int arc = original.firstArc(node); arc < original.firstArc(node + 1); arc++) {
        int other = original.target(arc);
        if (other < node
            && !dead[node]
            && !dead[other]
            && !(original.isAnchor(node) && original.isAnchor(other))) {
          builder.addEdge(other, node);
        }
      }
    }
    problem = builder.build();
  }

  private long commonFactor(IntToLongFunction number) {
    long factor = 0;
    for (int node = 0; node < dead.length && factor != 1; node++) {
      factor =
          Exact.commonFactor(
              factor, original.isAnchor(node) ? 0 : Math.abs(number.applyAsLong(node)));
    }
    return Math.max(1, factor);
  }

  private void findDeadEnds() {
    int[] degree = new int[dead.length];
    Arrays.setAll(degree, node -> original.firstArc(node + 1) - original.firstArc(node));
    for (int tip = 0; tip < dead.length; tip++) {
      int node = tip;
      while (node >= 0 && !dead[node] && degree[node] <= 1 && isJunction(node)) {
        dead[node] = true;
        int inner =
            IntStream.range(original.firstArc(node), original.firstArc(node + 1))
                .map(original::target)
                .filter(other -> !dead[other])
                .findAny()
                .orElse(-1);
        deadEnds.add(new int[] {node, inner});
        if (inner >= 0) {
          degree[inner]--;
        }
        node = inner;
      }
    }
  }

  private boolean isJunction(int node) {
    return !original.isAnchor(node) && original.demand(node) == 0 && original.value(node) == 0;
  }

  int[] reduce(Solution solution) {
    int[] anchorOf = solution.toArray();
    deadEnds.forEach(end -> anchorOf[end[0]] = Solution.UNSERVED);
    return anchorOf;
  }

  /** A dead end joins the island that it hangs from, which saves opening a switch. */
  Outcome restore(int[] reduced, long value, long bound) {
    int[] anchorOf = reduced.clone();
    for (int at = deadEnds.size() - 1; at >= 0; at--) {
      int[] end = deadEnds.get(at);
      anchorOf[end[0]] = end[1] < 0 ? Solution.UNSERVED : anchorOf[end[1]];
    }
    return new Outcome(
        new Solution(anchorOf, anchorValue + valueUnit * value), anchorValue + valueUnit * bound);
  }
}
