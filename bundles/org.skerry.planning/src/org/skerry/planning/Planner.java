package org.skerry.planning;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.skerry.model.Grid;
import org.skerry.model.GridPackage;
import org.skerry.model.Plan;
import org.skerry.model.Scenario;
import org.skerry.model.check.Finding;
import org.skerry.model.check.Fingerprint;
import org.skerry.model.check.PlanVerifier;
import org.skerry.model.check.Validator;
import org.skerry.model.query.Ids;
import org.skerry.model.query.Outage;
import org.skerry.model.query.Watts;
import org.skerry.model.query.Words;
import org.skerry.solver.Problem;
import org.skerry.solver.Progress;
import org.skerry.solver.Solution;
import org.skerry.solver.Verifier;
import org.skerry.solver.bound.SupplyBound;
import org.skerry.solver.greedy.Greedy;
import org.skerry.solver.greedy.Heuristic;

/**
 * Plans the islands of one scenario, in three steps, so that an editor can run the long middle one
 * in the background: only {@link #prepare} and {@link #toPlan} touch the model.
 */
public final class Planner {
  /** Rules that a file can hold, but that planning does not honour. */
  private static final List<EAttribute> UNSUPPORTED =
      List.of(
          GridPackage.Literals.SCENARIO__HOURS,
          GridPackage.Literals.SCENARIO__MAX_ANCHORS,
          GridPackage.Literals.SCENARIO__RESERVE_MARGIN,
          GridPackage.Literals.SCENARIO__CONFIDENCE);

  private final Grid grid;
  private final Scenario scenario;
  private final String fingerprint;
  private final Outage outage;
  private final Reduction reduction;

  /** A verified solution, with bounds on its value and on the load that any plan serves. */
  public record Answer(
      String algorithm, Solution solution, long valueBound, long wattBound, double seconds) {}

  private Planner(Grid grid, Scenario scenario) {
    this.grid = grid;
    this.scenario = scenario;
    fingerprint = Fingerprint.of(grid, scenario);
    outage = new Outage(grid, scenario);
    reduction = new Reduction(grid, outage);
  }

  /** All three steps. The plan is not yet part of the grid. */
  public static Plan plan(Grid grid, Scenario scenario, Settings settings)
      throws PlanningException {
    Planner planner = prepare(grid, scenario);
    return planner.toPlan(planner.solve(settings, Progress.NONE));
  }

  public static Planner prepare(Grid grid, Scenario scenario) throws PlanningException {
    List<Finding> errors = Validator.checkNetwork(grid).stream().filter(Finding::isError).toList();
    if (!errors.isEmpty()) {
      String more =
          errors.size() == 1 ? "" : " (and " + Words.count(errors.size() - 1, "more error") + ")";
      throw new PlanningException(errors.get(0) + more);
    }
    for (EAttribute rule : UNSUPPORTED) {
      if (scenario.eIsSet(rule)) {
        throw new PlanningException(
            Words.describe(scenario)
                + " sets "
                + rule.getName()
                + ", which this version cannot plan for");
      }
    }
    try {
      return new Planner(grid, scenario);
    } catch (IllegalArgumentException e) {
      throw new PlanningException(String.valueOf(e.getMessage()));
    }
  }

  public Answer solve(Settings settings, Progress progress) {
    long start = System.nanoTime();
    Problem problem = reduction.problem();
    Heuristic rule = settings.heuristic();
    Solution solution =
        rule == null ? Greedy.solve(problem, progress) : Greedy.solve(problem, rule, progress);
    Verifier.require(problem, solution);
    long valueBound = SupplyBound.of(problem);
    long wattBound = SupplyBound.of(problem.withValues(reduction::loadWatts));
    return new Answer("greedy", solution, valueBound, wattBound, (System.nanoTime() - start) / 1e9);
  }

  /** Fails when the network has changed since {@link #prepare}. */
  public Plan toPlan(Answer answer) throws PlanningException {
    if (!Fingerprint.of(grid, scenario).equals(fingerprint)) {
      throw new PlanningException("the network changed while it was being partitioned");
    }
    Plan plan = PlanBuilder.build(reduction, answer.solution());
    plan.setId(planId());
    plan.setScenario(scenario);
    plan.setFingerprint(fingerprint);
    plan.setAlgorithm(answer.algorithm());
    plan.setSolveSeconds(Math.round(answer.seconds() * 1e4) / 1e4);
    plan.setDemandKw(Watts.toKw(outage.demandWatts()));
    plan.setBoundKw(Watts.toKw(answer.wattBound()));
    long missing = answer.valueBound() - answer.solution().value();
    plan.setOptimal(missing == 0);
    plan.setGap(missing == 0 ? 0 : (double) missing / answer.valueBound());
    plan.getNotes().addAll(Advice.notes(reduction, outage, plan));
    List<String> faults = PlanVerifier.faults(grid, plan);
    if (!faults.isEmpty()) {
      throw new PlanningException(
          "the verifier rejected the plan, which is a fault in Skerry: " + faults.get(0));
    }
    return plan;
  }

  /** A plan takes over the id of the one it replaces. */
  private String planId() {
    for (Plan old : grid.getPlans()) {
      if (old.getScenario() == scenario) {
        return old.getId();
      }
    }
    return new Ids(grid).numbered("plan-");
  }
}
