package org.skerry.cli;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.planning.Algorithms;
import org.skerry.planning.GreedyPartitioner;
import org.skerry.planning.SearchPartitioner;
import org.skerry.planning.Settings;
import org.skerry.solver.Limits;
import org.skerry.solver.Partitioner;
import org.skerry.solver.greedy.Heuristic;
import picocli.CommandLine.Option;

/** The flags that say how to solve. */
final class SolverOptions {
  @Option(
      names = "--algorithm",
      paramLabel = "greedy|search",
      description = "The method, or the id of an added one. Default: search.")
  String algorithm = Settings.DEFAULT.algorithm().id();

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
    return new Settings(partitioner(), new Limits(limit, moves == null ? 0 : moves, seed, threads));
  }

  private Partitioner partitioner() {
    GreedyPartitioner greedy = new GreedyPartitioner(heuristic);
    return Stream.of(greedy, new SearchPartitioner(greedy))
        .filter(own -> own.id().equalsIgnoreCase(algorithm))
        .findFirst()
        .orElseGet(this::addedPartitioner);
  }

  private Partitioner addedPartitioner() {
    Algorithms installed = Algorithms.installed();
    Optional<Partitioner> found = installed.named(algorithm);
    if (found.isEmpty()) {
      String ids = installed.all().stream().map(Partitioner::id).collect(Collectors.joining(", "));
      throw new IllegalArgumentException(
          Stream.concat(
                  Stream.of("--algorithm takes one of " + ids + ", not '" + algorithm + "'"),
                  installed.failures().stream())
              .collect(Collectors.joining("; ")));
    }
    if (heuristic != null) {
      throw new IllegalArgumentException("--heuristic is only for greedy and search");
    }
    return found.get();
  }
}
