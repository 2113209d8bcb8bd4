package org.skerry.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.skerry.model.Asset;
import org.skerry.model.Grid;
import org.skerry.model.Plan;
import org.skerry.model.Scenario;
import org.skerry.model.change.References;
import org.skerry.model.check.Finding;
import org.skerry.model.check.Fingerprint;
import org.skerry.model.check.ScenarioRule;
import org.skerry.model.check.Validator;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Ids;
import org.skerry.model.query.Periods;
import org.skerry.model.query.Words;
import org.skerry.planning.check.ConfidenceCheck;
import org.skerry.solver.Progress;
import org.skerry.solver.search.Prover;

/**
 * Plans the islands of one scenario. An editor takes three steps, so that it can run the long
 * middle one in the background: that works on a copy, and only {@link #prepare} and {@link #toPlan}
 * touch the model.
 */
public final class Planner {

  private final Grid grid;
  private final Scenario scenario;
  private final Grid gridCopy;
  private final Scenario scenarioCopy;

  /** A plan of the copy: verified, or made by hand and with its violations. */
  public static final class Answer {
    private final Plan plan;

    private Answer(Plan plan) {
      this.plan = plan;
    }
  }

  private Planner(Grid grid, Scenario scenario) {
    this.grid = grid;
    this.scenario = scenario;
    EcoreUtil.Copier copier = new EcoreUtil.Copier();
    gridCopy = (Grid) copier.copy(grid);
    scenarioCopy =
        (Scenario)
            (scenario.eContainer() == grid
                ? Objects.requireNonNull(copier.get(scenario))
                : copier.copy(scenario));
    copier.copyReferences();
  }

  /** In one go. The plan is not yet part of the grid. */
  public static Plan plan(
      Grid grid, Scenario scenario, Settings settings, Prover prover, Progress progress)
      throws PlanningException {
    return run(grid, scenario, settings, prover, progress, Optional.empty());
  }

  /** For a study's many cases: verified, but with no prover, hints, id or fingerprint. */
  public static Plan trial(Grid grid, Scenario scenario, Settings settings, Progress progress)
      throws PlanningException {
    requirePlannable(grid, scenario);
    return Periods.areAskedFor(scenario)
        ? new ScheduleRun(grid, settings, progress, true).run(scenario, any -> {})
        : PlanningRun.of(grid, scenario, settings, progress).trial();
  }

  private static Plan run(
      Grid grid,
      Scenario scenario,
      Settings settings,
      Prover prover,
      Progress progress,
      Optional<Consumer<Standing>> watcher)
      throws PlanningException {
    requirePlannable(grid, scenario);
    // On a large network it takes as long as setting the problem up, which uses one core.
    CompletableFuture<String> fingerprint =
        CompletableFuture.supplyAsync(() -> Fingerprint.of(grid, scenario));
    Plan plan =
        Periods.areAskedFor(scenario)
            ? new ScheduleRun(grid, settings, progress, false)
                .run(scenario, watcher.orElse(any -> {}))
            : PlanningRun.of(grid, scenario, settings, progress).run(prover, watcher);
    return stamped(grid, plan, fingerprint.join());
  }

  /**
   * Checks a switching with no search: that of the base, which may be out of date, or else the
   * normal state; and on top of it the scenario's pins. What it breaks is in the plan's violations.
   */
  public static Plan asItStands(Grid grid, Scenario scenario, Optional<Plan> base)
      throws PlanningException {
    requirePlannable(grid, scenario);
    requireFixedBoundaries(scenario, "a check of the switching as it stands");
    Plan plan = PlanningRun.of(grid, scenario, Settings.DEFAULT, Progress.NONE).asItStands(base);
    return stamped(grid, plan);
  }

  /**
   * Served load against operations, in three times the time limit: plans by their operations, each
   * better than the one before. All but the best have a copy of the scenario with a cap.
   */
  public static List<Plan> curve(
      Grid grid, Scenario scenario, Settings settings, Prover prover, Progress progress)
      throws PlanningException {
    requirePlannable(grid, scenario);
    requireFixedBoundaries(scenario, "the curve of operations");
    return OperationsCurve.of(grid, scenario, settings, prover, progress).stream()
        .map(plan -> stamped(grid, plan))
        .toList();
  }

  private static void requireFixedBoundaries(Scenario scenario, String what)
      throws PlanningException {
    if (Periods.areAskedFor(scenario)) {
      throw new PlanningException(
          what + " is for fixed boundaries, so it cannot go with repairs or moving ones");
    }
  }

  private static Plan stamped(Grid grid, Plan plan) {
    return stamped(grid, plan, Fingerprint.of(grid, plan.getScenario()));
  }

  private static Plan stamped(Grid grid, Plan plan, String fingerprint) {
    plan.setFingerprint(fingerprint);
    plan.setId(planId(grid, plan.getScenario()));
    return plan;
  }

  public static Planner prepare(Grid grid, Scenario scenario) {
    return new Planner(grid, scenario);
  }

  static void requirePlannable(Grid grid, Scenario scenario) throws PlanningException {
    List<Finding> errors = Validator.checkNetwork(grid).stream().filter(Finding::isError).toList();
    if (!errors.isEmpty()) {
      String more =
          errors.size() == 1 ? "" : " (and " + Words.count(errors.size() - 1, "more error") + ")";
      throw new PlanningException(errors.get(0) + more);
    }
    Optional<String> contradiction = ScenarioRule.contradiction(scenario);
    if (contradiction.isPresent()) {
      throw new PlanningException(contradiction.get());
    }
    if (scenario.getConfidence() > 0 && scenario.getHours() == 0) {
      throw new PlanningException(
          Words.describe(scenario) + " asks for a confidence, which needs an outage of some hours");
    }
    if (scenario.getConfidence() > ConfidenceCheck.HIGHEST) {
      throw new PlanningException(
          "sampling cannot confirm a confidence above " + ConfidenceCheck.HIGHEST);
    }
  }

  /** When cancelled, it answers with the best so far that holds. */
  public Answer solve(
      Settings settings, Prover prover, Progress progress, Consumer<Standing> watcher)
      throws PlanningException {
    return new Answer(
        run(gridCopy, scenarioCopy, settings, prover, progress, Optional.of(watcher)));
  }

  /** As {@link #asItStands}, from the plan that was on show. */
  public Answer check() throws PlanningException {
    return new Answer(
        asItStands(gridCopy, scenarioCopy, Optional.ofNullable(gridCopy.getActivePlan())));
  }

  /** When cancelled, it answers with the points so far. */
  public List<Answer> curve(Settings settings, Prover prover, Progress progress)
      throws PlanningException {
    return curve(gridCopy, scenarioCopy, settings, prover, progress).stream()
        .map(Answer::new)
        .toList();
  }

  /** Fails when the network has changed since {@link #prepare}. */
  public Plan toPlan(Answer answer) throws PlanningException {
    Scenario own = scenario;
    if (answer.plan.getScenario() != scenarioCopy) {
      own = EcoreUtil.copy(scenario);
      own.setMaxOperations(answer.plan.getScenario().getMaxOperations());
    }
    if (!Fingerprint.of(grid, own).equals(answer.plan.getFingerprint())) {
      throw new PlanningException("the network changed while it was being partitioned");
    }
    Map<String, Asset> originals = new HashMap<>();
    Grids.assets(grid).forEach(asset -> originals.put(asset.getId(), asset));
    Plan plan =
        relinked(answer.plan, asset -> Objects.requireNonNull(originals.get(asset.getId())));
    plan.setScenario(own);
    plan.setId(planId(grid, scenario));
    return plan;
  }

  private static Plan relinked(Plan ofCopy, UnaryOperator<Asset> original) {
    Plan plan = EcoreUtil.copy(ofCopy);
    List<EObject> parts = new ArrayList<>(List.of(plan));
    plan.eAllContents().forEachRemaining(parts::add);
    for (EObject part : parts) {
      for (EReference reference : part.eClass().getEAllReferences()) {
        if (!reference.isContainment() && part.eGet(reference) instanceof Asset asset) {
          part.eSet(reference, original.apply(asset));
        } else if (!reference.isContainment() && reference.isMany()) {
          @SuppressWarnings("unchecked")
          List<Asset> list = (List<Asset>) part.eGet(reference);
          List<Asset> mapped = list.stream().map(original).toList();
          list.clear();
          References.addDistinct(list, mapped);
        }
      }
    }
    return plan;
  }

  /** A plan takes over the id of the one it replaces. */
  private static String planId(Grid grid, Scenario scenario) {
    for (Plan old : grid.getPlans()) {
      if (old.getScenario().getId().equals(scenario.getId())) {
        return old.getId();
      }
    }
    return Ids.numbered(grid, "plan-");
  }
}
