package org.skerry.cli.bench;

import org.skerry.cli.Subcommand;
import picocli.CommandLine.Command;

/** The benchmarks. */
@Command(
    name = "bench",
    description = "Run a benchmark and print its tables.",
    subcommands = PaperBench.class)
public final class BenchCommand extends Subcommand {
  @Override
  public Integer call() {
    throw wrongUsage("name a benchmark: paper");
  }
}
