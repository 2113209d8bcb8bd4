package org.skerry.cli;

import org.eclipse.jdt.annotation.Nullable;
import org.skerry.planning.Settings;
import org.skerry.solver.greedy.Heuristic;
import org.skerry.solver.search.Limits;
import picocli.CommandLine.Option;

/** The flags that say how to solve. */
final class SolverOptions {
  @Option(
      names = "--algorithm",
      paramLabel = "greedy|search",
      description = "The method. Default: search.")
  Settings.Algorithm algorithm = Settings.DEFAULT.algorithm();

  @Option(
      names = "--heuristic",
      paramLabel = "hs1|hs2|hs3",
      description = "The greedy's rule. Default: the best of the three.")
  @Nullable
  Heuristic heuristic;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For each file. Default: 5, or none with --iterations.")
  @Nullable
  Double seconds;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description =
          "Stop after so many moves. The same seed then gives the same plan on any number of"
              + " threads.")
  @Nullable
  Long iterations;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
  long seed = Settings.DEFAULT.limits().seed();

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  int threads = Limits.allThreads();

  /** Throws an {@link IllegalArgumentException} that says what is wrong. */
  Settings settings() {
    Long moves = iterations;
    Double time = seconds;
    if (moves != null && moves < 1) {
      throw new IllegalArgumentException("--iterations must be at least 1");
    }
    double limit =
        time != null ? time : moves != null ? Double.POSITIVE_INFINITY : Limits.DEFAULT_SECONDS;
    return new Settings(
        algorithm, heuristic, new Limits(limit, moves == null ? 0 : moves, seed, threads));
  }
}
