package org.skerry.cli;

import java.util.List;
import picocli.CommandLine;

/** The examples at the end of each subcommand's help. */
final class Examples {
  /** In an order in which they run, starting from the example network. */
  static final List<String> LINES =
      """
      skerry partition town.grid
      skerry partition town.grid --switches existing --steps -o plan.grid
      skerry partition town.grid --add-source foundry:1200 --start 18 --hours 6
      skerry convert town.grid feeder.dss
      skerry convert --islands plan.grid island.m
      skerry convert --template network.xlsx
      skerry info feeder.dss
      skerry info --json town.grid feeder.dss
      skerry check plan.grid
      skerry flow feeder.dss
      skerry flow --plan --details --json plan.grid
      skerry report plan.grid -o report.html
      skerry report plan.grid --sheet -o sheet.csv
      skerry report plan.grid --study adequacy,outages -o report.html
      skerry study adequacy plan.grid --hours 24 --load-error 0.1
      skerry study faults feeder.dss
      skerry study faults --plan plan.grid -o faults.html
      skerry study outages town.grid --keep-grid -o outages.csv
      skerry study outages plan.grid --keep-grid --switches existing -o plan.grid
      skerry study siting town.grid --count 2 --kw 500
      skerry generate --supplies 5 --demands 50 -o graph.mpgsd
      skerry bench --sizes 10x100 --time-limit 1 --cpsat-time-limit 1
      skerry bench paper
      skerry bench graphs graph.mpgsd
      skerry bench feeders feeder.dss
      skerry bench grids data/grids
      skerry bench best-known data/feeders/best.csv
      skerry bench flow Master.dss
      skerry bench faults Master.dss
      skerry bench confidence town.grid
      skerry bench schedules town.grid
      skerry bench scale
      skerry bench large --copies 10 --nodes 0
      skerry bench import feeder.dss
      skerry batch < commands.txt
      source <(skerry completion)
      """
          .lines()
          .toList();

  private Examples() {}

  /** And to the subcommands below it. */
  static void addTo(CommandLine subcommand) {
    String name = subcommand.getCommandSpec().qualifiedName();
    String[] lines =
        LINES.stream()
            .filter(line -> line.contains(name))
            .map(line -> "  " + line)
            .toArray(String[]::new);
    subcommand
        .getCommandSpec()
        .usageMessage()
        .footerHeading(lines.length == 1 ? "%nExample:%n" : "%nExamples:%n")
        .footer(lines);
    subcommand.getSubcommands().values().forEach(Examples::addTo);
  }
}
