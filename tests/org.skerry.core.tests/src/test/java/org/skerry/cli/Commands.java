package org.skerry.cli;

import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The command line's own description of itself. */
final class Commands {
  private Commands() {}

  /** The root, and its subcommands at any depth. */
  static List<CommandSpec> all() {
    return below(Main.commandLine()).toList();
  }

  private static Stream<CommandSpec> below(CommandLine command) {
    return Stream.concat(
        Stream.of(command.getCommandSpec()),
        command.getSubcommands().values().stream().flatMap(Commands::below));
  }
}
