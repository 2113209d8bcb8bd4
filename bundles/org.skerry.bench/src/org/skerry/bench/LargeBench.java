package org.skerry.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.skerry.model.files.FileProblem;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

@Command(
    name = "large",
    description =
        "Time whole commands on tied copies of an unbalanced feeder, and on a large graph.")
final class LargeBench extends SearchBench {

  @Option(names = "--copies", paramLabel = "N", description = "Default: 100.")
  int copies = 100;

  @Option(
      names = "--nodes",
      paramLabel = "N",
      description = "Of the graph; 0 leaves it out. Default: 1000000.")
  int nodes = 1_000_000;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Of each search. Default: 30.")
  double seconds = 30;

  @Override
  public Integer call() throws FileProblem, IOException {
    require(copies >= 1 && copies <= 1000, "--copies must be from 1 to 1000");
    require(
        nodes == 0 || nodes >= 1000 && nodes <= 20_000_000,
        "--nodes must be 0, or from 1000 to 20000000");
    limits(seconds);
    Table table =
        new Table(
            out(),
            "Network",
            "Served kW",
            "Of as many times one, %",
            "Planning seconds",
            "Command seconds");
    String search = "partition --time-limit " + seconds + " --threads " + threads;
    Launch one = launch(search, ".dss", UnbalancedFeeders.script(1, seed));
    print("One feeder", one, "", table);
    Launch all = launch(search, ".dss", UnbalancedFeeders.script(copies, seed));
    double share = all.number("/servedKw") / (copies * one.number("/servedKw"));
    print(copies + " tied copies", all, Table.fixed(100 * share, 1), table);
    if (nodes > 0) {

      String graph = MpgsdProblems.toGraph(planted(nodes)).toText();
      print(
          nodes + " nodes, greedy",
          launch("partition --algorithm greedy", ".mpgsd", graph),
          "",
          table);
    }
    return ExitCode.OK;
  }

  private static Launch launch(String words, String suffix, String text)
      throws FileProblem, IOException {
    Path file = Files.createTempFile("bench", suffix);
    try {
      return Launch.of(words, Files.writeString(file, text));
    } finally {
      Files.delete(file);
    }
  }

  private static void print(String network, Launch launch, String share, Table table) {
    table.row(
        network,
        Table.fixed(launch.number("/servedKw"), 0),
        share,
        Table.fixed(launch.number("/solveSeconds"), 1),
        Table.fixed(launch.seconds(), 1));
  }
}
