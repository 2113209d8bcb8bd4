package org.skerry.solver.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.skerry.solver.BruteForce;
import org.skerry.solver.Graphs;
import org.skerry.solver.Outcome;
import org.skerry.solver.Problem;
import org.skerry.solver.Progress;
import org.skerry.solver.Verifier;
import org.skerry.solver.greedy.Greedy;
import org.skerry.solver.util.Budget;

class BottleneckBoundTest {
  private static Outcome tighten(Problem problem, long steps) {
    return BottleneckBound.tighten(
        problem,
        new Outcome(Greedy.solve(problem, Progress.NONE), Long.MAX_VALUE),
        new Budget(steps, () -> false));
  }

  @Property(tries = 8000, seed = "1")
  void isNeverBelowTheOptimum(@ForAll long seed, @ForAll @IntRange(max = 30_000) int steps) {
    Problem problem = Graphs.random(seed, 13, false);
    Assume.that(problem.anchors().length > 0);
    Outcome outcome = tighten(problem, steps);
    Verifier.require(problem, outcome.solution());
    assertTrue(outcome.bound() >= BruteForce.optimum(problem));
  }

  /** Two supplies of 10 share one junction, and all 20 of the demand lies behind it. */
  @Example
  void onlyOneIslandGetsThroughAJunction() {
    Problem problem =
        Graphs.of(new long[] {10, 10, 0, -5, -5, -5, -5}, 0, 2, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 2);
    assertEquals(10, tighten(problem, 1_000_000).bound());
  }
}
