package org.skerry.solver.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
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
import org.skerry.solver.generate.Generator;
import org.skerry.solver.generate.Recipe;
import org.skerry.solver.greedy.Greedy;
import org.skerry.solver.search.Search;
import org.skerry.solver.util.Budget;

class PriceBoundTest {
  private static Outcome greedy(Problem problem) {
    return new Outcome(
        Greedy.solve(problem, Progress.NONE),
        SupplyBound.of(problem, IntStream.range(0, problem.nodeCount()).toArray()));
  }

  @Property(tries = 3000, seed = "1")
  void withEnoughStepsItFindsAndProvesTheOptimum(@ForAll long seed) {
    Problem problem = Graphs.random(seed, 11, false);
    Assume.that(problem.anchors().length > 0);
    long optimum = BruteForce.optimum(problem);
    assertTrue(greedy(problem).bound() >= optimum);
    Outcome outcome =
        PriceBound.tighten(problem, greedy(problem), new Budget(100_000_000, () -> false));
    assertEquals(optimum, Verifier.require(problem, outcome.solution()).value());
    assertEquals(optimum, outcome.bound());
  }

  /** Few steps leave some anchors unlisted, or cut the packing short. */
  @Property(tries = 5000, seed = "2")
  void withAnyStepsItIsNeverBelowTheOptimum(
      @ForAll long seed, @ForAll @IntRange(max = 6000) int steps) {
    Problem problem = Graphs.random(seed, 11, false);
    Assume.that(problem.anchors().length > 0);
    Outcome outcome = PriceBound.tighten(problem, greedy(problem), new Budget(steps, () -> false));
    Verifier.require(problem, outcome.solution());
    assertTrue(outcome.bound() >= BruteForce.optimum(problem));
  }

  @Example
  void isTighterThanTotalSupply() {
    Problem problem =
        Generator.shuffleSupplies(Generator.planted(Recipe.paper(50, 150), 1), 1.1, 1);
    assertTrue(
        Search.quickBound(problem, greedy(problem).solution(), Progress.NONE)
            < 0.95 * Generator.totalSupply(problem));
  }
}
