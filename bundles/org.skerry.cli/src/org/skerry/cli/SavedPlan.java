package org.skerry.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.skerry.model.Grid;
import org.skerry.model.Plan;
import org.skerry.model.check.Finding;
import org.skerry.model.check.Fingerprint;
import org.skerry.model.check.PlanVerifier;
import org.skerry.model.check.Validator;
import org.skerry.model.files.FileProblem;

/** The plan that a file shows, if it still fits its network. */
final class SavedPlan {
  private SavedPlan() {}

  static Plan of(Grid grid, Path file) throws FileProblem {
    if (grid.getPlans().isEmpty()) {
      throw new FileProblem(
          file, "it holds no plan; make one with 'skerry partition FILE -o PLANNED.grid'");
    }
    Plan plan =
        Objects.requireNonNullElse(
            grid.getActivePlan(), grid.getPlans().get(grid.getPlans().size() - 1));
    if (Fingerprint.isStale(grid, plan)) {
      throw new FileProblem(
          file, "the network has changed since its plan was made; partition it again");
    }
    requireValid(grid, file);
    List<String> faults = PlanVerifier.faults(grid, plan);
    if (!faults.isEmpty()) {
      throw new FileProblem(file, "its plan is wrong: " + faults.get(0) + "; partition it again");
    }
    return plan;
  }

  static void requireValid(Grid grid, Path file) throws FileProblem {
    Optional<Finding> error =
        Validator.checkNetwork(grid).stream().filter(Finding::isError).findFirst();
    if (error.isPresent()) {
      throw new FileProblem(file, error.get().toString());
    }
  }
}
