package org.skerry.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.skerry.model.Grid;
import org.skerry.model.Plan;
import org.skerry.model.files.FileProblem;
import org.skerry.report.CurrentPlan;

/** The plan that a file shows, if it still fits its network. */
final class SavedPlan {
  private SavedPlan() {}

  static Plan of(Grid grid, Path file) throws FileProblem {
    Plan plan =
        CurrentPlan.of(grid)
            .orElseThrow(
                () ->
                    new FileProblem(
                        file,
                        "it holds no plan; make one with 'skerry partition FILE -o PLANNED.grid'"));
    refuseFor(CurrentPlan.objection(grid, plan), file);
    return plan;
  }

  static void refuseFor(Optional<String> objection, Path file) throws FileProblem {
    if (objection.isPresent()) {
      throw new FileProblem(file, objection.get());
    }
  }
}
