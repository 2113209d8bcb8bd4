package org.skerry.planning;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.skerry.model.BindingLimit;
import org.skerry.model.FlowCheck;
import org.skerry.model.Grid;
import org.skerry.model.GridFactory;
import org.skerry.model.Hint;
import org.skerry.model.Plan;
import org.skerry.model.Repair;
import org.skerry.model.Scenario;
import org.skerry.model.change.References;
import org.skerry.model.check.PlanVerifier;
import org.skerry.model.query.Watts;
import org.skerry.powerflow.Flow;
import org.skerry.powerflow.LoadFlow;
import org.skerry.powerflow.Violation;
import org.skerry.solver.Problem;
import org.skerry.solver.Progress;
import org.skerry.solver.Prover;
import org.skerry.solver.Solution;
import org.skerry.solver.greedy.Greedy;
import org.skerry.solver.greedy.Heuristic;
import org.skerry.solver.rules.Result;
import org.skerry.solver.rules.RuleSearch;
import org.skerry.solver.rules.Switching;

/** One run: search, check and repair, hints, switching order, and the verifier. */
final class Planning {
  // Shares of the time limit. With no load flow to follow, the search has all of it.
  private static final double SEARCH_ENDS = 0.55;
  private static final double HINTS_TAKE = 0.15;

  private final Grid grid;
  private final Scenario scenario;
  private final Settings settings;
  private final Timing timing;
  private final Reduction reduction;
  private final Yardstick yardstick;

  Planning(Grid grid, Scenario scenario, Settings settings, Progress progress)
      throws PlanningException {
    this.grid = grid;
    this.scenario = scenario;
    this.settings = settings;
    timing = new Timing(settings.limits(), progress);
    try {
      reduction = new Reduction(grid, scenario);
    } catch (IllegalArgumentException e) {
      throw new PlanningException(String.valueOf(e.getMessage()));
    }
    yardstick = new Yardstick(reduction);
  }

  Plan run(Prover prover, Optional<Consumer<Standing>> watcher) throws PlanningException {
    boolean checking = !scenario.isSkipFlowCheck() && LoadFlow.hasImpedances(grid);
    if (checking) {
      Thread warmUp = new Thread(LoadFlow::warmUp, "Skerry load flow");
      warmUp.setDaemon(true);
      warmUp.start();
    }
    timing.finishBy(checking ? SEARCH_ENDS : 1);
    Result first =
        search(prover, best -> watcher.ifPresent(each -> each.accept(standing(best.get()))));
    timing.finishBy(timing.seconds() / settings.limits().seconds() + HINTS_TAKE);
    List<Hint> hints = Hints.find(grid, scenario, reduction, first.switching(), timing);
    timing.finishBy(1);
    Optional<FlowRepair.Checked> checked =
        checking
            ? Optional.of(new FlowRepair(grid, scenario, reduction).run(first.switching(), timing))
            : Optional.empty();
    Switching switching = checked.map(FlowRepair.Checked::switching).orElse(first.switching());
    Plan plan = PlanBuilder.build(reduction, scenario, switching);

    plan.getHints().addAll(hints);
    Optional<String> skipped =
        checked.isPresent() ? recordFlows(plan, checked.get(), standing(first)) : noCheck(plan);
    References.addDistinct(plan.getSteps(), SwitchingOrder.of(grid, reduction, switching, plan));
    plan.getNotes().addAll(Advice.notes(reduction, plan));
    skipped.ifPresent(plan.getNotes()::add);
    Standing standing = yardstick.measure(switching, first.bound());
    watcher.ifPresent(each -> each.accept(standing));
    recordFigures(plan, standing);
    List<String> faults = PlanVerifier.faults(grid, plan);
    if (!faults.isEmpty()) {
      throw new PlanningException(
          "the verifier rejected the plan, which is a fault in Skerry: " + faults.get(0));
    }
    return plan;
  }

  private Result search(Prover prover, Consumer<Supplier<Result>> news) {
    if (settings.algorithm() == Settings.Algorithm.GREEDY) {
      return RuleSearch.greedy(
          reduction.network(), problem -> greedy(problem, timing.scaled()), timing.quiet());
    }
    // The greedy runs whole even when cancelled: it is quick, and the search promises no less.
    return RuleSearch.search(
        reduction.network(),
        problem -> greedy(problem, Progress.NONE),
        timing.whole(),
        Optional.of(prover),
        timing.scaled(),
        news);
  }

  private Solution greedy(Problem problem, Progress progress) {
    Heuristic rule = settings.heuristic();
    return rule == null ? Greedy.solve(problem, progress) : Greedy.solve(problem, rule, progress);
  }

  private Standing standing(Result result) {
    return yardstick.measure(result.switching(), result.bound());
  }

  private Optional<String> noCheck(Plan plan) {
    if (scenario.isSkipFlowCheck()) {
      return Optional.empty();
    }
    plan.setFlowCheck(FlowCheck.SKIPPED);
    return Optional.of("The load flow was skipped: the network has no impedances.");
  }

  /** Returns why the check was skipped, if it was. */
  private static Optional<String> recordFlows(
      Plan plan, FlowRepair.Checked checked, Standing before) {
    Optional<String> skipped = new Flow(checked.flows()).skipped();
    plan.setFlowCheck(skipped.isPresent() ? FlowCheck.SKIPPED : FlowCheck.PASSED);
    for (int at = 0; skipped.isEmpty() && at < checked.flows().size(); at++) {
      plan.getIslands().get(at).setFlow(checked.flows().get(at).toResult());
    }
    if (checked.rounds() > 0) {
      Repair repair = GridFactory.eINSTANCE.createRepair();
      repair.setServedBeforeKw(before.servedKw());
      repair.setOptimalBefore(before.gap() == 0);
      repair.setRounds(checked.rounds());
      for (Violation violation : checked.limits()) {
        BindingLimit limit = GridFactory.eINSTANCE.createBindingLimit();
        limit.getAssets().add(violation.asset());
        limit.setText(violation.describe());
        repair.getLimits().add(limit);
      }
      plan.setRepair(repair);
    }
    return skipped;
  }

  private void recordFigures(Plan plan, Standing standing) {
    plan.setEdition(PlanVerifier.EDITION);
    plan.setAlgorithm(settings.algorithm().toString());
    plan.setSeed(settings.limits().seed());
    plan.setSolveSeconds(Math.round(timing.seconds() * 1e4) / 1e4);
    plan.setDemandKw(Watts.toKw(reduction.outage().demandWatts()));
    plan.setBoundKw(standing.boundKw());
    plan.setGap(standing.gap());
    plan.setOptimal(standing.gap() == 0);
  }
}
