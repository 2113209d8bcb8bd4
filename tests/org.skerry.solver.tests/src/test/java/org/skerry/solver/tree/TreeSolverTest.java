package org.skerry.solver.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.skerry.solver.BruteForce;
import org.skerry.solver.Graphs;
import org.skerry.solver.Outcome;
import org.skerry.solver.Problem;
import org.skerry.solver.Progress;
import org.skerry.solver.Solution;
import org.skerry.solver.Verifier;
import org.skerry.solver.generate.Generator;
import org.skerry.solver.generate.Recipe;
import org.skerry.solver.greedy.Greedy;
import org.skerry.solver.util.Budget;
import org.skerry.solver.util.Traits;

class TreeSolverTest {
  private static Outcome solve(Problem problem, long steps) {
    Outcome known = new Outcome(Greedy.solve(problem, Progress.NONE), Long.MAX_VALUE);
    Outcome outcome = TreeSolver.solve(problem, known, new Budget(steps, () -> false));
    Verifier.require(problem, outcome.solution());
    return outcome;
  }

  @Property(tries = 5000, seed = "1")
  void findsAndProvesTheOptimumOfAnyForest(@ForAll long seed) {
    Problem problem = Graphs.random(seed, 12, true);
    Outcome outcome = solve(problem, Long.MAX_VALUE);
    assertEquals(BruteForce.optimum(problem), outcome.solution().value());
    assertTrue(outcome.isOptimal());
  }

  @Property(tries = 3000, seed = "2")
  void claimsNoProofThatItDoesNotHave(
      @ForAll long seed, @ForAll boolean forest, @ForAll @IntRange(max = 150) int steps) {
    Problem problem = Graphs.random(seed, 11, forest);
    assertTrue(solve(problem, steps).bound() >= BruteForce.optimum(problem));
  }

  /** Here the fronts are wide enough for buckets, and for thinning. */
  @Property(tries = 300, seed = "3")
  void aThinnedAnswerIsValidAndNotCalledExact(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int width) {
    Problem problem = Graphs.random(seed, 60, true);
    TreeProgram program = new TreeProgram();
    TreeSolver.fill(program.emptyForest(problem.nodeCount()), problem);
    long value = program.solve(0, Traits.of(problem).price(), width);
    long optimum = solve(problem, Long.MAX_VALUE).solution().value();
    if (value != TreeProgram.NOTHING) {
      Verifier.require(
          problem,
          new Solution(
              IntStream.range(0, problem.nodeCount()).map(program::anchorOf).toArray(), value));
    }
    assertTrue(value == optimum || value < optimum && !program.wasExact());
  }

  @Property(tries = 20, seed = "4")
  void findsThePlantedOptimumOfALargerTree(@ForAll long seed, @ForAll boolean fine) {
    Problem problem = Generator.planted(new Recipe(20, 200, 0.9, 1, fine ? 99_999 : 18), seed);
    assertEquals(Generator.totalSupply(problem), solve(problem, Long.MAX_VALUE).bound());
  }
}
