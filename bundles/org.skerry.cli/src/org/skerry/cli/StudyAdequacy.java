package org.skerry.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.skerry.model.Grid;
import org.skerry.model.Plan;
import org.skerry.model.Scenario;
import org.skerry.model.files.FileProblem;
import org.skerry.planning.Algorithms;
import org.skerry.planning.OptionalProver;
import org.skerry.planning.Planner;
import org.skerry.planning.PlanningException;
import org.skerry.planning.Settings;
import org.skerry.planning.study.Adequacy;
import org.skerry.planning.study.Study;
import org.skerry.solver.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

@Command(
    name = "adequacy",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = {
      "Sample outages, and tell how likely each island is to hold.",
      "It tests the file's saved plan, or makes one when there is none or a flag changes the rules."
          + " Outages last --hours, or else as long as the scenario says, or else 24."
    })
final class StudyAdequacy extends StudyRun {
  private static final int MOVES = 5000;

  /** These say what to test a plan against, so they leave a saved one in use. */
  private static final Set<String> CONDITIONS =
      Set.of("--start", "--hours", "--load-error", "--renewable-error");

  @Option(names = "--samples", paramLabel = "N", description = "Default: 10000.")
  int samples = Adequacy.SAMPLES;

  @Override
  void checkUsage() {
    super.checkUsage();
    require(samples >= 1, "--samples must be at least 1");
  }

  @Override
  Study study(Grid grid, Path file, Progress progress) throws FileProblem {
    ParseResult given = spec.commandLine().getParseResult();
    boolean otherRules =
        Objects.requireNonNull(spec.mixins().get("scenario")).options().stream()
            .anyMatch(
                option ->
                    !CONDITIONS.contains(option.longestName())
                        && given.hasMatchedOption(option.longestName()));
    Plan plan =
        otherRules || grid.getPlans().isEmpty() ? plan(grid, file) : SavedPlan.of(grid, file);
    Scenario conditions = Adequacy.Question.usual(plan).conditions();
    scenario.addRules(conditions);
    if (conditions.getHours() == 0) {
      throw wrongUsage("--hours must be above 0 here");
    }
    Adequacy.Question question =
        new Adequacy.Question(conditions, !given.hasMatchedOption("--start"), samples);
    return Adequacy.of(grid, plan, question, limits(1), progress);
  }

  private Plan plan(Grid grid, Path file) throws FileProblem {
    try {
      return Planner.plan(
          grid,
          scenario.applyTo(grid, file),
          new Settings(Algorithms.SEARCH, limits(MOVES)),
          new OptionalProver(warning -> warn(file, List.of(warning))),
          Interruption.SIGNAL);
    } catch (PlanningException e) {
      throw new FileProblem(file, e.getMessage());
    }
  }
}
