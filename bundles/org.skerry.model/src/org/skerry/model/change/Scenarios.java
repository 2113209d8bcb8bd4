package org.skerry.model.change;

import static org.skerry.model.GridPackage.Literals.GRID__ACTIVE_PLAN;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.skerry.model.Asset;
import org.skerry.model.Grid;
import org.skerry.model.Plan;
import org.skerry.model.Scenario;
import org.skerry.model.query.Ids;

/** Changes to the scenarios of a grid. */
public final class Scenarios {
  private Scenarios() {}

  public static Optional<Plan> planOf(Grid grid, Scenario scenario) {
    return grid.getPlans().stream().filter(plan -> plan.getScenario() == scenario).findFirst();
  }

  /** The same losses and rules under another name. It is not yet part of the grid. */
  public static Scenario copy(Grid grid, Scenario scenario, String name) {
    Scenario copy = EcoreUtil.copy(scenario);
    copy.setId(Ids.numbered(grid, "scenario-"));
    copy.setName(name);
    return copy;
  }

  /** Marks the assets as lost in the current scenario, or brings them back. */
  public static void setLost(Grid grid, List<? extends Asset> assets, boolean lost, Edits edits) {
    Scenario scenario = Plans.currentScenario(grid);
    Set<Asset> chosen = new LinkedHashSet<>(assets);
    if (!lost) {
      edits.removeIf(scenario.getLost(), chosen::contains);
      edits.removeIf(scenario.getRepairs(), repair -> chosen.contains(repair.getAsset()));
      return;
    }
    if (scenario.eContainer() == null) {
      edits.add(grid.getScenarios(), scenario);
    }
    scenario.getLost().forEach(chosen::remove);
    chosen.forEach(asset -> edits.add(scenario.getLost(), asset));
  }

  /** With its plan; if that was on show, another takes its place. */
  public static void delete(Grid grid, Scenario scenario, Edits edits) {
    edits.removeIf(grid.getPlans(), plan -> plan.getScenario() == scenario);
    edits.removeIf(grid.getScenarios(), each -> each == scenario);
    if (!grid.getPlans().contains(grid.getActivePlan())) {
      edits.set(grid, GRID__ACTIVE_PLAN, grid.getPlans().isEmpty() ? null : grid.getPlans().get(0));
    }
  }
}
