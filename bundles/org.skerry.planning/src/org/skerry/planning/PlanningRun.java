package org.skerry.planning;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.skerry.model.Branch;
import org.skerry.model.FlowModel;
import org.skerry.model.Grid;
import org.skerry.model.Plan;
import org.skerry.model.Scenario;
import org.skerry.model.change.References;
import org.skerry.model.check.PlanVerifier;
import org.skerry.model.circuit.Phases;
import org.skerry.model.query.PlanWords;
import org.skerry.model.query.Watts;
import org.skerry.planning.explain.Advice;
import org.skerry.planning.explain.Endurance;
import org.skerry.planning.explain.Gap;
import org.skerry.planning.explain.Hazards;
import org.skerry.planning.explain.Hints;
import org.skerry.planning.explain.ProtectionNotes;
import org.skerry.planning.order.SwitchingOrder;
import org.skerry.planning.reduce.OwnSwitching;
import org.skerry.planning.reduce.PlanBuilder;
import org.skerry.planning.reduce.Reduction;
import org.skerry.powerflow.IslandFlow;
import org.skerry.powerflow.LoadFlow;
import org.skerry.solver.Progress;
import org.skerry.solver.network.Result;
import org.skerry.solver.network.Switching;
import org.skerry.solver.network.search.LosslessSearch;
import org.skerry.solver.network.search.NetworkSearch;
import org.skerry.solver.network.search.Termination;
import org.skerry.solver.search.Prover;

/** One run, for a moment or for an outage over time: search, judge, explain, order, verify. */
final class PlanningRun {

  private static final double HINTED_NODES_PER_SECOND = 1500;
  private static final String BY_HAND = "hand";
  private static final AtomicBoolean WARMED = new AtomicBoolean();

  /**
   * A study's trial is only counted, an option may be carried out, and the answer has advice too.
   */
  private enum Purpose {
    TRIAL,
    OPTION,
    ANSWER
  }

  private final Grid grid;
  private final Scenario scenario;
  private final Settings settings;
  private final Termination termination;
  private final Formulation problem;
  private final Reduction reduction;
  private final Gap gap;

  /** Each hint sets the problem up anew, for which a very large network leaves no time. */
  private final boolean hinting;

  private Consumer<Supplier<Result>> news = best -> {};

  /** What the search would have served with no check, if that is more. */
  private Optional<Result> relaxed = Optional.empty();

  PlanningRun(Formulation problem, Settings settings, Termination termination) {
    this.problem = problem;
    this.settings = settings;
    this.termination = termination;
    reduction = problem.reduction;
    grid = reduction.grid();
    scenario = reduction.outage().scenario();
    gap = new Gap(reduction, problem::bound);
    hinting =
        reduction.network().nodeCount() < HINTED_NODES_PER_SECOND * settings.limits().seconds();
  }

  static PlanningRun of(Grid grid, Scenario scenario, Settings settings, Progress progress)
      throws PlanningException {
    Termination termination = new Termination(settings.limits(), progress);
    warmUp(grid, scenario);
    return new PlanningRun(
        Formulation.of(grid, scenario, settings.limits().seed()), settings, termination);
  }

  /** Loads the balanced engine while the search runs, the first time that it will be needed. */
  static void warmUp(Grid grid, Scenario scenario) {
    if (Formulation.hasLoadFlow(grid, scenario)
        && Phases.model(grid, scenario) == FlowModel.BALANCED
        && !WARMED.getAndSet(true)) {
      Thread warmUp = new Thread(LoadFlow::warmUp, "Skerry load flow");
      warmUp.setDaemon(true);
      warmUp.start();
    }
  }

  /** With no prover, hints or advice. */
  Plan trial() throws PlanningException {
    return finish(judged(search(Optional.empty(), List.of())), Purpose.TRIAL);
  }

  Plan complete(Result result) throws PlanningException {
    return finish(judged(result), Purpose.TRIAL);
  }

  /** With no hints or advice, and starting from these plans. */
  Plan point(Prover prover, List<Plan> starts) throws PlanningException {
    return finish(judged(search(Optional.of(prover), starts)), Purpose.OPTION);
  }

  static Optional<Plan> savedPlan(Grid grid, Scenario scenario) {
    return grid.getPlans().stream()
        .filter(old -> old.getScenario().getId().equals(scenario.getId()))
        .findFirst();
  }

  /** No search: the planner's own switching, with what it breaks. */
  Plan asItStands(Optional<Plan> base) {
    Judged judged =
        Judged.unrepaired(problem, OwnSwitching.of(reduction, base, problem.fullCheck()));
    List<IslandFlow> flows = judged.flows();
    Plan plan = build(judged, Purpose.OPTION);
    for (int at = 0; at < flows.size(); at++) {
      plan.getIslands().get(at).getViolations().addAll(Advice.faults(flows.get(at)));
    }
    plan.setAlgorithm(BY_HAND);
    plan.setByHand(true);
    plan.setBoundKw(Math.max(plan.getBoundKw(), plan.getServedKw()));
    PlanVerifier.recordViolations(grid, plan);
    if (!PlanWords.violations(plan).isEmpty()) {
      plan.setOptimal(false);
      plan.setGap(1);
      plan.getSteps().clear();
    }
    plan.getNotes().addAll(Advice.idleSources(reduction.blocks(), plan));
    return plan;
  }

  Plan run(Prover prover, Optional<Consumer<Standing>> watcher) throws PlanningException {
    watcher.ifPresent(each -> news = best -> each.accept(standing(best.get())));
    List<Plan> saved =
        savedPlan(grid, scenario).filter(old -> settings.isSearch()).stream().toList();
    Judged judged = judged(search(Optional.of(prover), saved));
    news.accept(judged::result);
    return finish(judged, Purpose.ANSWER);
  }

  /** For a period of a schedule, whose own search has the last word. */
  Result period(Plan start) throws PlanningException {
    Result found = search(Optional.empty(), List.of(start));
    return settings.isSearch() ? found : judged(found).result();
  }

  /** The plan of such a period. It is verified with the whole schedule. */
  Plan period(Switching switching, boolean trial) {
    return build(Judged.unrepaired(problem, switching), trial ? Purpose.TRIAL : Purpose.OPTION);
  }

  private Result search(Optional<Prover> prover, List<Plan> starts) throws PlanningException {
    problem.requireRoomForPins();
    Solving solving = new Solving(problem, settings, termination, prover, news);
    Result found = solving.from(starts, hinting);
    relaxed = solving.relaxed();
    return found;
  }

  private Judged judged(Result first) {
    return Judged.of(problem, first, settings.isSearch(), termination);
  }

  private Standing standing(Result result) {
    return new Standing(
        Watts.toKw(reduction.servedWatts(result.switching())),
        Watts.toKw(gap.boundWatts(result.bound())),
        gap.share(result));
  }

  private Plan finish(Judged judged, Purpose purpose) throws PlanningException {
    Plan plan = build(judged, purpose);
    List<String> faults = PlanVerifier.faults(grid, plan);
    if (!faults.isEmpty()) {
      throw new PlanningException(
          "the verifier rejected the plan, which is a fault in Skerry: " + faults.get(0));
    }
    return plan;
  }

  private Plan build(Judged judged, Purpose purpose) {
    Switching switching = judged.result().switching();
    Plan plan = PlanBuilder.build(reduction, scenario, switching);
    judged.repair().ifPresent(plan::setRepair);
    if (problem.horizon.isPresent()) {
      Endurance.record(
          plan,
          reduction,
          switching,
          island -> problem.course(island).orElseThrow().timeline(),
          problem.allowance.start(),
          problem.confidence);
    }
    Optional<String> skipped =
        problem.loadFlow.isPresent()
            ? PlanBuilder.record(plan, judged.flows(), Phases.model(grid, scenario))
            : PlanBuilder.recordNoFlow(plan);
    References.addDistinct(plan.getSteps(), SwitchingOrder.of(problem.startUp, switching, plan));
    List<String> hazards = Hazards.notes(reduction, plan);
    plan.getWarnings().addAll(hazards);
    plan.getNotes().addAll(hazards);
    if (purpose == Purpose.ANSWER) {
      advise(plan, judged.result());
    }
    judged.flows().forEach(flow -> plan.getNotes().addAll(flow.notes()));
    problem.horizon.ifPresent(
        steps ->
            plan.getNotes().addAll(Endurance.assumptions(plan, reduction, problem.confidence)));
    skipped.ifPresent(plan.getNotes()::add);
    if (purpose != Purpose.TRIAL) {
      List<String> screened = ProtectionNotes.of(grid, plan);
      plan.getWarnings().addAll(screened);
      plan.getNotes().addAll(screened);
    }
    addFigures(plan, judged.result());
    return plan;
  }

  private void advise(Plan plan, Result result) {
    // Under a confidence, a gain at the forecast would promise too much.
    if (problem.confidence.isEmpty() && hinting) {
      plan.getHints()
          .addAll(
              Hints.find(
                  problem.startUp,
                  result.switching(),
                  relaxed.orElse(result).switching(),
                  termination,
                  (changed, newSwitches) -> servedUnder(plan, changed, newSwitches)));
    }
    plan.getNotes().addAll(Advice.notes(reduction, plan, binding(result)));
  }

  /** What stands against the islands that would serve more. */
  private List<String> binding(Result result) {
    return relaxed
        .filter(more -> settings.isSearch() && more.value() > result.value())
        .filter(more -> problem.horizon.isEmpty() || result.value() == 0)
        .map(more -> problem.objections(more.switching()))
        .orElse(List.of());
  }

  private long servedUnder(Plan plan, Scenario changed, Set<Branch> newSwitches) {
    Formulation other = problem.under(changed, newSwitches);
    Termination brief = termination.share(0.4).brief(Hints.MOVES);
    Switching begun = PlanBuilder.switching(other.reduction, plan);
    Switching improved = LosslessSearch.improve(other.relaxations.get(0), begun, brief.share(0.5));
    if (other.isLossless()) {
      return other.reduction.servedWatts(improved);
    }
    NetworkSearch search = other.search(other.quickCheck(true), brief, best -> {});
    search.offer(begun);
    search.offer(improved);
    search.improve();
    return other.reduction.servedWatts(search.result().switching());
  }

  private void addFigures(Plan plan, Result result) {
    Standing standing = standing(result);
    plan.setEdition(PlanVerifier.EDITION);
    plan.setAlgorithm(settings.algorithm().id());
    plan.setSeed(settings.limits().seed());
    plan.setSolveSeconds(Math.round(termination.seconds() * 1e4) / 1e4);
    plan.setDemandKw(Watts.toKw(reduction.outage().demandWatts()));
    plan.setBoundKw(standing.boundKw());
    plan.setGap(standing.gap());
    plan.setGapOfCritical(gap.isOfCriticalLoad(result));
    plan.setOptimal(standing.gap() == 0);
  }
}
