package org.skerry.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.skerry.solver.Outcome;
import org.skerry.solver.Problem;
import org.skerry.solver.generate.Generator;
import org.skerry.solver.greedy.Greedy;
import org.skerry.solver.greedy.Heuristic;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

@Command(
    name = "scale",
    description =
        "Time the solver alone on a large planted graph, and the greedy on one a tenth its size.")
final class ScaleBench extends SearchBench {
  private static final int REPEATS = 7;

  @Option(names = "--nodes", paramLabel = "N", description = "Default: 1000000.")
  int nodes = 1_000_000;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Of the search. Default: 60.")
  double seconds = 60;

  @Override
  public Integer call() {
    require(nodes >= 1000 && nodes <= 20_000_000, "--nodes must be from 1000 to 20000000");
    limits(seconds);
    Table table = new Table(out(), "Method", "Nodes", "Seconds", "Error %");
    Problem large = planted(nodes);
    for (Heuristic rule : Heuristic.values()) {
      for (Problem problem : List.of(large, planted(nodes / 10))) {
        List<Trial> trials = new ArrayList<>();
        while (trials.size() < REPEATS) {
          trials.add(
              timed(
                  problem,
                  progress -> new Outcome(Greedy.solve(problem, rule, progress), Long.MAX_VALUE)));
        }
        trials.sort(Comparator.comparingDouble(Trial::seconds));
        print("greedy " + rule + ", median of " + REPEATS, problem, trials.get(REPEATS / 2), table);
      }
    }
    print("search", large, search(large, seconds), table);
    out().println("\nThe heap was limited to " + (Runtime.getRuntime().maxMemory() >> 20) + " MB.");
    return ExitCode.OK;
  }

  private static void print(String method, Problem problem, Trial trial, Table table) {
    Errors errors = new Errors();
    errors.add(trial, Generator.totalSupply(problem));
    table.row(
        method,
        problem.nodeCount(),
        Table.fixed(trial.seconds(), 3),
        Table.fixed(errors.mean(), 4));
  }
}
