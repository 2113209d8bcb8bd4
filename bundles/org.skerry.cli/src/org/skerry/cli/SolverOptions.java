package org.skerry.cli;

import org.eclipse.jdt.annotation.Nullable;
import org.skerry.planning.Settings;
import org.skerry.solver.greedy.Heuristic;
import picocli.CommandLine.Option;

/** The flags that say how to solve. */
final class SolverOptions {
  enum Algorithm {
    GREEDY
  }

  @Option(
      names = "--algorithm",
      paramLabel = "greedy",
      description = "The method. Default: greedy.")
  Algorithm algorithm = Algorithm.GREEDY;

  @Option(
      names = "--heuristic",
      paramLabel = "hs1|hs2|hs3",
      description = "The greedy's rule. Default: the best of the three.")
  @Nullable
  Heuristic heuristic;

  Settings settings() {
    return new Settings(heuristic);
  }
}
