package org.skerry.solver.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.skerry.solver.BruteForce;
import org.skerry.solver.Graphs;
import org.skerry.solver.Limits;
import org.skerry.solver.Outcome;
import org.skerry.solver.Problem;
import org.skerry.solver.Progress;
import org.skerry.solver.Solution;
import org.skerry.solver.Verifier;
import org.skerry.solver.generate.Generator;
import org.skerry.solver.generate.Recipe;
import org.skerry.solver.greedy.Greedy;

class SearchTest {
  private static Outcome search(Problem problem, long iterations, int threads, Progress progress) {
    Limits limits = new Limits(Double.POSITIVE_INFINITY, iterations, 1, threads);
    Outcome outcome =
        Search.solve(
            problem,
            () -> Greedy.solve(problem, Progress.NONE),
            limits,
            Optional.empty(),
            progress);
    Verifier.require(problem, outcome.solution());
    return outcome;
  }

  private static Problem shuffled(int supplies, int demands, long seed) {
    return Generator.shuffleSupplies(
        Generator.planted(Recipe.paper(supplies, demands), seed), 1.1, seed);
  }

  @Property(tries = 5000, seed = "1")
  void findsAndProvesTheOptimumOfAnySmallGraph(@ForAll long seed, @ForAll boolean forest) {
    Problem problem = Graphs.random(seed, 11, forest);
    Outcome outcome = search(problem, 100_000, 1, Progress.NONE);
    assertEquals(BruteForce.optimum(problem), outcome.solution().value());
    assertTrue(outcome.isOptimal());
  }

  /** With no proof to help them. */
  @Property(tries = 1000, seed = "2")
  void theMovesAloneFindTheOptimum(@ForAll long seed) {
    Problem problem = Graphs.random(seed, 11, false);
    Incumbent incumbent = new Incumbent(problem, Greedy.solve(problem, Progress.NONE).toArray());
    long optimum = BruteForce.optimum(problem);
    Zoning zoning = new Zoning(incumbent, seed);
    try (Crew crew = new Crew(incumbent, 1)) {
      for (int cycle = 0; cycle < 8 && incumbent.value() < optimum; cycle++) {
        for (Pass pass : Pass.cycle(cycle)) {
          zoning.startPass();
          crew.run(zoning.nextRound(pass), new Clock(true, () -> 1, () -> false));
          Verifier.require(problem, new Solution(incumbent.anchorOf, incumbent.value()));
        }
      }
    }
    assertEquals(optimum, incumbent.value());
  }

  @Property(tries = 100, seed = "3")
  void reportsOnlyValidImprovementsOnTheGreedy(@ForAll long seed) {
    Problem problem = Graphs.random(seed, 300, false);
    List<Outcome> reports = new ArrayList<>();
    Outcome last =
        search(
            problem,
            2000,
            2,
            new Progress() {
              @Override
              public void improved(Outcome best) {
                reports.add(best);
              }
            });
    Outcome before = new Outcome(Greedy.solve(problem, Progress.NONE), Long.MAX_VALUE);
    for (Outcome report : reports) {
      long gain = Verifier.require(problem, report.solution()).value() - before.solution().value();
      assertTrue(
          gain >= 0
              && report.bound() <= before.bound()
              && (gain > 0 || report.bound() < before.bound()));
      before = report;
    }
    assertEquals(last.solution().value(), before.solution().value());
    assertEquals(last.bound(), before.bound());
  }

  @Property(tries = 8, seed = "4")
  void isTheSameOnAnyNumberOfThreads(@ForAll long seed, @ForAll boolean planted) {
    Problem problem =
        planted ? Generator.planted(Recipe.paper(30, 150), seed) : shuffled(60, 400, seed);
    Outcome alone = search(problem, 6000, 1, Progress.NONE);
    for (int threads : new int[] {2, 7}) {
      Outcome together = search(problem, 6000, threads, Progress.NONE);
      assertArrayEquals(alone.solution().toArray(), together.solution().toArray());
      assertEquals(alone.bound(), together.bound());
    }
  }

  @Property(tries = 10, seed = "5")
  void findsThePlantedOptimum(@ForAll long seed) {
    Problem problem = Generator.planted(Recipe.paper(50, 250), seed);
    assertEquals(
        Generator.totalSupply(problem),
        search(problem, 1_000_000, 2, Progress.NONE).solution().value());
  }

  @Example
  void cancellingKeepsTheBestSoFar() {
    Problem problem = shuffled(100, 1000, 1);
    List<Outcome> reports = new CopyOnWriteArrayList<>();
    Outcome outcome =
        search(
            problem,
            Long.MAX_VALUE,
            2,
            new Progress() {
              @Override
              public void improved(Outcome best) {
                reports.add(best);
              }

              @Override
              public boolean isCancelled() {
                return reports.size() >= 2;
              }
            });
    assertTrue(outcome.solution().value() > reports.get(0).solution().value());
    assertEquals(reports.get(1).solution().value(), outcome.solution().value());
    assertFalse(outcome.isOptimal());
  }

  @Example
  void evenAFewMovesEndWithABoundBelowTotalSupply() {
    Problem problem = shuffled(100, 300, 1);
    assertTrue(
        search(problem, 10, 1, Progress.NONE).bound() < 0.95 * Generator.totalSupply(problem));
  }
}
