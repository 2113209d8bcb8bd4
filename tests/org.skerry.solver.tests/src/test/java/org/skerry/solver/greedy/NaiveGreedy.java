package org.skerry.solver.greedy;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.skerry.solver.Problem;

/** The greedy as its description reads, with everything worked out afresh at each step. */
final class NaiveGreedy {
  private NaiveGreedy() {}

  static int[] solve(Problem problem, Heuristic rule) {
    int[] anchorOf =
        IntStream.range(0, problem.nodeCount())
            .map(node -> problem.isAnchor(node) ? node : -1)
            .toArray();
    while (true) {
      int best = -1;
      for (int anchor : problem.anchors()) {
        if (!candidates(problem, anchorOf, anchor).isEmpty()
            && (best < 0 || isBetter(problem, anchorOf, rule, anchor, best))) {
          best = anchor;
        }
      }
      if (best < 0) {
        return anchorOf;
      }
      Comparator<Integer> largestFirst =
          Comparator.comparing(
              node -> problem.demand(node) < 0 ? Long.MIN_VALUE : -problem.value(node));
      anchorOf[
              Collections.min(
                  candidates(problem, anchorOf, best), largestFirst.thenComparing(node -> node))] =
          best;
    }
  }

  private static boolean isBetter(
      Problem problem, int[] anchorOf, Heuristic rule, int one, int other) {
    long supply = remaining(problem, anchorOf, one);
    long otherSupply = remaining(problem, anchorOf, other);
    int count = candidates(problem, anchorOf, one).size();
    int otherCount = candidates(problem, anchorOf, other).size();
    return switch (rule) {
      case HS1 -> supply > otherSupply;
      case HS2 -> count < otherCount;
      case HS3 -> supply * otherCount > otherSupply * count;
    };
  }

  private static long remaining(Problem problem, int[] anchorOf, int anchor) {
    return -IntStream.range(0, anchorOf.length)
        .filter(node -> anchorOf[node] == anchor)
        .mapToLong(problem::demand)
        .sum();
  }

  private static List<Integer> candidates(Problem problem, int[] anchorOf, int anchor) {
    long remaining = remaining(problem, anchorOf, anchor);
    return IntStream.range(0, anchorOf.length)
        .filter(node -> anchorOf[node] < 0 && problem.demand(node) <= remaining)
        .filter(
            node ->
                IntStream.range(problem.firstArc(node), problem.firstArc(node + 1))
                    .anyMatch(arc -> anchorOf[problem.target(arc)] == anchor))
        .boxed()
        .toList();
  }
}
