package org.skerry.cli;

import picocli.CommandLine.Command;

@Command(
    name = "study",
    description = "Ask how likely a plan is to hold, which outage hurts most, or where to build.",
    synopsisSubcommandLabel = "STUDY",
    subcommands = {StudyAdequacy.class, StudyOutages.class, StudySiting.class})
final class StudyCommand extends Subcommand {
  @Override
  public Integer call() {
    throw wrongUsage("name a study: adequacy, outages or siting");
  }
}
