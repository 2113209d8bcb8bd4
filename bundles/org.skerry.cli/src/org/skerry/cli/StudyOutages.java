package org.skerry.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.skerry.model.Grid;
import org.skerry.model.files.FileProblem;
import org.skerry.planning.study.Outages;
import org.skerry.planning.study.Study;
import org.skerry.planning.study.Subject;
import org.skerry.planning.study.Trials;
import org.skerry.solver.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "outages",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Lose each branch and source in turn, plan again, and rank by the load lost.")
final class StudyOutages extends StudyRun {
  @Option(
      names = "--among",
      paramLabel = "ID",
      split = ",",
      description = "Lose only these elements.")
  List<String> among = new ArrayList<>();

  @Option(names = "--pairs", description = "Lose two at a time.")
  boolean pairs;

  @Override
  Study study(Grid grid, Path file, Progress progress) throws FileProblem {
    return Outages.of(
        new Subject(grid, scenario.applyTo(grid, file)),
        new Outages.Question(among, pairs),
        limits(Trials.MOVES),
        progress);
  }
}
