package org.skerry.bench;

import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.skerry.cli.Subcommand;
import org.skerry.planning.OptionalProver;
import org.skerry.solver.Limits;
import org.skerry.solver.Outcome;
import org.skerry.solver.Problem;
import org.skerry.solver.Progress;
import org.skerry.solver.Verifier;
import org.skerry.solver.generate.Generator;
import org.skerry.solver.generate.Recipe;
import org.skerry.solver.greedy.Greedy;
import org.skerry.solver.search.Prover;
import org.skerry.solver.search.Search;
import picocli.CommandLine.Option;

/** What the benchmarks of the search share. */
abstract class SearchBench extends Subcommand {
  private static final int NODES_PER_SUPPLY = 11;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  int threads = Limits.allThreads();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Of the instances and the search. Default: 1.")
  long seed = 1;

  final Prover prover = new OptionalProver(warning -> err().println("skerry: warning: " + warning));

  /** A verified outcome, its time, and the best value at each moment on the way. */
  record Trial(Outcome outcome, double seconds, NavigableMap<Double, Long> trace) {
    long value() {
      return outcome.solution().value();
    }
  }

  final Limits limits(double seconds) {
    try {
      return new Limits(seconds, 0, seed, threads);
    } catch (IllegalArgumentException e) {
      throw wrongUsage(String.valueOf(e.getMessage()));
    }
  }

  final Problem planted(int nodes) {
    return Generator.planted(
        Recipe.paper(nodes / NODES_PER_SUPPLY, nodes - nodes / NODES_PER_SUPPLY), seed);
  }

  /** The greedy's time counts too. */
  final Trial search(Problem problem, double seconds) {
    return timed(
        problem,
        progress ->
            Search.solve(
                problem,
                () -> Greedy.solve(problem, Progress.NONE),
                limits(seconds),
                Optional.of(prover),
                progress));
  }

  static Trial timed(Problem problem, Function<Progress, Outcome> method) {
    NavigableMap<Double, Long> trace = new TreeMap<>();
    long start = System.nanoTime();
    Outcome outcome =
        method.apply(
            new Progress() {
              @Override
              public void improved(Outcome best) {
                trace.put((System.nanoTime() - start) / 1e9, best.solution().value());
              }
            });
    double seconds = (System.nanoTime() - start) / 1e9;
    trace.put(seconds, Verifier.require(problem, outcome.solution()).value());
    return new Trial(outcome, seconds, trace);
  }
}
