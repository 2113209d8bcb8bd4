package org.skerry.planning;

import java.util.List;
import java.util.Optional;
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
import org.skerry.solver.Outcome;
import org.skerry.solver.Problem;
import org.skerry.solver.Progress;
import org.skerry.solver.Prover;
import org.skerry.solver.Solution;
import org.skerry.solver.Verifier;
import org.skerry.solver.greedy.Greedy;
import org.skerry.solver.greedy.Heuristic;
import org.skerry.solver.search.Search;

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

  /** A verified outcome. */
  public record Answer(Settings settings, Outcome outcome, double seconds) {}

  private Planner(Grid grid, Scenario scenario) {
    this.grid = grid;
    this.scenario = scenario;
    fingerprint = Fingerprint.of(grid, scenario);
    outage = new Outage(grid, scenario);
    reduction = new Reduction(grid, outage);
  }

  /** All three steps. The plan is not yet part of the grid. */
  public static Plan plan(
      Grid grid, Scenario scenario, Settings settings, Prover prover, Progress progress)
      throws PlanningException {
    Planner planner = prepare(grid, scenario);
    return planner.toPlan(planner.solve(settings, prover, progress));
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

  /** When cancelled, it answers with the best so far. */
  public Answer solve(Settings settings, Prover prover, Progress progress) {
    long start = System.nanoTime();
    Problem problem = reduction.problem();
    Outcome outcome;
    if (settings.algorithm() == Settings.Algorithm.SEARCH) {
      // The greedy runs whole even when cancelled: it is quick, and the search promises no less.
      outcome =
          Search.solve(
              problem,
              () -> greedy(settings, Progress.NONE),
              settings.limits(),
              Optional.of(prover),
              progress);
    } else {
      Solution solution = greedy(settings, progress);
      outcome = new Outcome(solution, Search.quickBound(problem, solution, progress));
      progress.improved(outcome);
    }
    Verifier.require(problem, outcome.solution());
    return new Answer(settings, outcome, (System.nanoTime() - start) / 1e9);
  }

  private Solution greedy(Settings settings, Progress progress) {
    Heuristic rule = settings.heuristic();
    return rule == null
        ? Greedy.solve(reduction.problem(), progress)
        : Greedy.solve(reduction.problem(), rule, progress);
  }

  /** Safe on any thread. */
  public Standing standing(Outcome outcome) {
    return Standing.of(reduction, outcome);
  }

  /** Fails when the network has changed since {@link #prepare}. */
  public Plan toPlan(Answer answer) throws PlanningException {
    if (!Fingerprint.of(grid, scenario).equals(fingerprint)) {
      throw new PlanningException("the network changed while it was being partitioned");
    }
    Plan plan = PlanBuilder.build(reduction, answer.outcome().solution());
    plan.setId(planId());
    plan.setScenario(scenario);
    plan.setFingerprint(fingerprint);
    plan.setAlgorithm(answer.settings().algorithm().toString());
    plan.setSeed(answer.settings().limits().seed());
    plan.setSolveSeconds(Math.round(answer.seconds() * 1e4) / 1e4);
    plan.setDemandKw(Watts.toKw(outage.demandWatts()));
    Standing standing = standing(answer.outcome());
    plan.setBoundKw(standing.boundKw());
    plan.setGap(standing.gap());
    plan.setOptimal(answer.outcome().isOptimal());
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
      if (old.getScenario().getId().equals(scenario.getId())) {
        return old.getId();
      }
    }
    return new Ids(grid).numbered("plan-");
  }
}
