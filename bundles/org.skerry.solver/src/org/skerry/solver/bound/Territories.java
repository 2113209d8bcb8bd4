package org.skerry.solver.bound;

import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.skerry.solver.Problem;
import org.skerry.solver.Solution;
import org.skerry.solver.tree.Forest;
import org.skerry.solver.tree.TreeProgram;
import org.skerry.solver.util.Budget;
import org.skerry.solver.util.Shuffle;
import org.skerry.solver.util.Traits;

/**
 * Once each junction is given to one anchor, good islands lie in the spanning trees that respect
 * that.
 */
final class Territories {
  private static final int ATTEMPTS = 16;
  private static final int WIDTH = 512;

  private Territories() {}

  /**
   * The best solution on some such trees, or the known one. {@code open} has each node's anchors as
   * bits.
   */
  static Solution solve(
      Problem problem, long[] open, Solution known, Random random, Budget budget) {
    long[] bits = open.clone();
    int[] anchors = problem.anchors();
    for (int at = 0; at < anchors.length; at++) {
      bits[anchors[at]] = 1L << at;
    }
    TreeProgram program = new TreeProgram();
    Solution best = known;
    for (int attempt = 0; attempt < ATTEMPTS && budget.left() > 0; attempt++) {
      Forest forest = program.emptyForest(bits.length);
      for (int node = 0; node < bits.length; node++) {
        forest.addNode(problem.demand(node), problem.value(node), problem.isAnchor(node));
      }
      int[] order = Shuffle.of(bits.length, random);
      join(problem, forest, order, (one, other) -> bits[one] == bits[other]);
      join(problem, forest, order, (one, other) -> (bits[one] & bits[other]) != 0);
      long value = program.solve(best.value() + 1, Traits.of(problem).price(), WIDTH);
      if (value != TreeProgram.NOTHING) {
        best =
            new Solution(IntStream.range(0, bits.length).map(program::anchorOf).toArray(), value);
      }
      budget.spend(program.work());
    }
    return best;
  }

  private static void join(
      Problem problem, Forest forest, int[] order, BiPredicate<Integer, Integer> allowed) {
    for (int node : order) {
      for (int arc = problem.firstArc(node); arc < problem.firstArc(node + 1); arc++) {
        if (allowed.test(node, problem.target(arc))) {
          forest.join(node, problem.target(arc));
        }
      }
    }
  }
}
