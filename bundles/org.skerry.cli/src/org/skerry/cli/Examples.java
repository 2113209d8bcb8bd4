package org.skerry.cli;

import java.util.List;
import java.util.Map;
import picocli.CommandLine;

/** The examples at the end of each subcommand's help. */
final class Examples {
  private static final Map<String, List<String>> LINES =
      Map.of(
          "info", List.of("skerry info feeder.dss", "skerry info --json north.json south.json"),
          "check", List.of("skerry check plan.grid"),
          "convert",
              List.of(
                  "skerry convert feeder.dss feeder.grid",
                  "skerry convert --islands plan.grid island.m",
                  "skerry convert --template network.xlsx"),
          "flow", List.of("skerry flow feeder.dss", "skerry flow --plan --json plan.grid"),
          "report", List.of("skerry report plan.grid -o report.html"),
          "completion", List.of("source <(skerry completion)"));

  private Examples() {}

  /** Unless the subcommand has its own. */
  static void addTo(String name, CommandLine subcommand) {
    List<String> lines = LINES.getOrDefault(name, List.of());
    if (!lines.isEmpty() && subcommand.getCommandSpec().usageMessage().footer().length == 0) {
      subcommand
          .getCommandSpec()
          .usageMessage()
          .footerHeading(lines.size() == 1 ? "%nExample:%n" : "%nExamples:%n")
          .footer(lines.stream().map(line -> "  " + line).toArray(String[]::new));
    }
  }
}
