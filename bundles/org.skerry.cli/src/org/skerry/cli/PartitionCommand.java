package org.skerry.cli;

import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.io.Formats;
import org.skerry.io.Imported;
import org.skerry.model.Grid;
import org.skerry.model.Plan;
import org.skerry.model.change.Edits;
import org.skerry.model.change.Plans;
import org.skerry.model.files.FileProblem;
import org.skerry.planning.OptionalProver;
import org.skerry.planning.Planner;
import org.skerry.planning.PlanningException;
import org.skerry.solver.search.Prover;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "partition",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Plan the islands.")
final class PartitionCommand extends FileCommand {
  @Mixin ScenarioOptions scenario = new ScenarioOptions();
  @Mixin SolverOptions solver = new SolverOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.grid",
      description = "Save the network with its plan.")
  @Nullable
  Path output;

  @Option(names = "--steps", description = "Print the switching order.")
  boolean steps;

  private final Prover prover =
      new OptionalProver(warning -> err().println("skerry: warning: " + warning));

  @Override
  void checkUsage() {
    try {
      solver.settings();
    } catch (IllegalArgumentException e) {
      throw wrongUsage(String.valueOf(e.getMessage()));
    }
    Path file = output;
    if (file != null) {
      require(files.size() == 1, "-o takes one FILE, not " + files.size());
      require(
          file.toString().toLowerCase(Locale.ROOT).endsWith(".grid"),
          "-o needs a .grid file: no other format holds a plan");
    }
  }

  @Override
  Result process(Path file, Imported imported) throws FileProblem {
    Grid grid = imported.grid();
    Plan plan;
    try {
      plan =
          Planner.plan(
              grid, scenario.applyTo(grid, file), solver.settings(), prover, Interruption.SIGNAL);
    } catch (PlanningException e) {
      throw new FileProblem(file, e.getMessage());
    }
    Path target = output;
    if (target != null) {
      Plans.store(grid, plan, new Edits());
      save(grid, target, Formats.GRID);
    }
    if (json) {
      warn(file, plan.getNotes());
    }
    return new Result(true, PlanOutput.fields(plan), PlanOutput.lines(file, plan, steps));
  }
}
