package org.skerry.solver.greedy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.skerry.solver.Graphs;
import org.skerry.solver.Problem;
import org.skerry.solver.Progress;
import org.skerry.solver.Solution;
import org.skerry.solver.Verifier;
import org.skerry.solver.generate.Generator;
import org.skerry.solver.generate.Recipe;

class GreedyTest {
  @Property(tries = 3000, seed = "1")
  void agreesWithTheNaiveGreedy(@ForAll long seed, @ForAll Heuristic rule) {
    assertAgrees(Graphs.random(seed, 40, false), rule);
  }

  @Property(tries = 60, seed = "2")
  void agreesOnThePapersInstances(@ForAll long seed, @ForAll Heuristic rule) {
    assertAgrees(Generator.planted(Recipe.paper(10, 100), seed), rule);
  }

  @Property(tries = 30, seed = "3")
  void agreesAroundHubs(@ForAll long seed, @ForAll Heuristic rule) {
    Random random = new Random(seed);
    long[] weights =
        LongStream.range(0, 70).map(node -> node % 9 == 8 ? 60 : -random.nextInt(12)).toArray();
    int[] ends =
        IntStream.range(0, 400).map(end -> random.nextInt(end % 2 == 0 ? 3 : 70)).toArray();
    assertAgrees(Graphs.of(weights, ends), rule);
  }

  private static void assertAgrees(Problem problem, Heuristic rule) {
    Solution solution = Verifier.require(problem, Greedy.solve(problem, rule, Progress.NONE));
    assertArrayEquals(NaiveGreedy.solve(problem, rule), solution.toArray());
  }

  @Property(tries = 300, seed = "4")
  void theDefaultIsTheBestOfTheThree(@ForAll long seed) {
    Problem problem = Graphs.random(seed, 40, false);
    long best =
        Stream.of(Heuristic.values())
            .mapToLong(rule -> Greedy.solve(problem, rule, Progress.NONE).value())
            .max()
            .orElseThrow();
    assertEquals(best, Greedy.solve(problem, Progress.NONE).value());
  }

  @Example
  void comparesFractionsThatDoublesAndLongsCannot() {
    long huge = 1L << 60;
    assertTrue(Heuristic.HS3.compare(huge + 1, 1000, huge, 1000) > 0);
    assertEquals(0, Heuristic.HS3.compare(huge, 2000, huge / 2, 1000));
  }

  @Example
  void stopsWhenCancelledWithAValidSolution() {
    Problem problem = Generator.planted(Recipe.paper(1000, 20_000), 1);
    Progress cancelling =
        new Progress() {
          private double done;

          @Override
          public void worked(double share) {
            done = share;
          }

          @Override
          public boolean isCancelled() {
            return done > 0.3;
          }
        };
    long partial =
        Verifier.require(problem, Greedy.solve(problem, Heuristic.HS1, cancelling)).value();
    assertTrue(
        partial > 0 && partial < Greedy.solve(problem, Heuristic.HS1, Progress.NONE).value());
  }
}
