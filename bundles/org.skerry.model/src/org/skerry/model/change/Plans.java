package org.skerry.model.change;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.skerry.model.Grid;
import org.skerry.model.GridFactory;
import org.skerry.model.GridPackage;
import org.skerry.model.Plan;
import org.skerry.model.Scenario;
import org.skerry.model.query.Ids;

/** Where scenarios and plans go in a grid. A scenario has one plan at most. */
public final class Plans {
  private Plans() {}

  /** The loss of every grid source, under the default rules. It is not yet part of the grid. */
  public static Scenario newScenario(Grid grid) {
    Scenario scenario = GridFactory.eINSTANCE.createScenario();
    scenario.setId(Ids.numbered(grid, "scenario-"));
    scenario.setName("Grid lost");
    return scenario;
  }

  /** That of the plan on show, else the first, else a new one. */
  public static Scenario currentScenario(Grid grid) {
    if (grid.getActivePlan() != null) {
      return grid.getActivePlan().getScenario();
    }
    return grid.getScenarios().isEmpty() ? newScenario(grid) : grid.getScenarios().get(0);
  }

  /** The grid's scenario with the same losses and rules, else this one. */
  public static Scenario reuse(Grid grid, Scenario scenario) {
    for (Scenario known : grid.getScenarios()) {
      Scenario renamed = EcoreUtil.copy(scenario);
      renamed.setId(known.getId());
      renamed.setName(known.getName());
      renamed.setDescription(known.getDescription());
      if (EcoreUtil.equals(renamed, known)) {
        return known;
      }
    }
    return scenario;
  }

  /**
   * Stores the plan and its scenario in place of any with that scenario's id, and puts it on show.
   */
  public static void store(Grid grid, Plan plan, Edits edits) {
    Scenario scenario = plan.getScenario();
    edits.removeIf(grid.getPlans(), old -> old.getScenario().getId().equals(scenario.getId()));
    if (scenario.eContainer() == null) {
      int place =
          (int)
              grid.getScenarios().stream()
                  .takeWhile(old -> !old.getId().equals(scenario.getId()))
                  .count();
      edits.removeIf(grid.getScenarios(), old -> old.getId().equals(scenario.getId()));
      edits.add(grid.getScenarios(), place, scenario);
    }
    edits.add(grid.getPlans(), plan);
    edits.set(grid, GridPackage.Literals.GRID__ACTIVE_PLAN, plan);
  }
}
