package org.skerry.solver.tree;

import java.util.stream.IntStream;
import org.skerry.solver.Outcome;
import org.skerry.solver.Problem;
import org.skerry.solver.Solution;
import org.skerry.solver.util.Budget;
import org.skerry.solver.util.Traits;

/** The tree program on a whole problem. */
public final class TreeSolver {
  /** Narrow fronts are quick, and the solutions that they find prune the wider ones. */
  private static final long[] WIDTHS = {128, 1024, 8192, 65_536, Long.MAX_VALUE};

  private TreeSolver() {}

  /**
   * The optimum if the steps suffice, else the best found. A graph with a cycle is left as it is.
   */
  public static Outcome solve(Problem problem, Outcome known, Budget budget) {
    TreeProgram program = new TreeProgram();
    double price = Traits.of(problem).price();
    Solution best = known.solution();
    for (long width : WIDTHS) {
      if (best.value() == known.bound()
          || budget.left() == 0
          || !fill(program.emptyForest(problem.nodeCount()), problem)) {
        break;
      }
      long value = program.solve(best.value() + 1, price, width, budget);
      if (value != TreeProgram.NOTHING) {
        best =
            new Solution(
                IntStream.range(0, problem.nodeCount()).map(program::anchorOf).toArray(), value);
      }
      if (program.wasExact()) {
        return new Outcome(best, best.value());
      }
    }
    return new Outcome(best, known.bound());
  }

  static boolean fill(Forest forest, Problem problem) {
    for (int node = 0; node < problem.nodeCount(); node++) {
      forest.addNode(problem.demand(node), problem.value(node), problem.isAnchor(node));
      for (int arc = problem.firstArc(node); arc < problem.firstArc(node + 1); arc++) {
        if (problem.target(arc) < node && !forest.join(node, problem.target(arc))) {
          return false;
        }
      }
    }
    return true;
  }
}
