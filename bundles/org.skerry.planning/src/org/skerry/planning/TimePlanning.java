package org.skerry.planning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.skerry.model.Branch;
import org.skerry.model.Grid;
import org.skerry.model.Hint;
import org.skerry.model.Island;
import org.skerry.model.Plan;
import org.skerry.model.Scenario;
import org.skerry.model.change.References;
import org.skerry.model.query.Grids;
import org.skerry.model.query.PlanWords;
import org.skerry.model.query.Watts;
import org.skerry.model.query.Window;
import org.skerry.planning.time.Members;
import org.skerry.planning.time.Timeline;
import org.skerry.solver.Progress;
import org.skerry.solver.rules.Isle;
import org.skerry.solver.rules.Network;
import org.skerry.solver.rules.Result;
import org.skerry.solver.rules.Switching;
import org.skerry.solver.rules.TestedSearch;
import org.skerry.solver.util.Budget;

/**
 * One run for an outage over time. The one-moment search solves a few relaxations, which gives
 * starts and a true bound; a {@link TestedSearch} then works with the island's whole timeline as
 * its test. Islands that fail the load flow, or the fresh samples, are searched again with those
 * tests added.
 */
final class TimePlanning {

  // The shares of the time limit by which each stage ends.
  private static final double RELAXATIONS_END = 0.25;
  private static final double LISTING_ENDS = 0.4;
  private static final double SEARCH_ENDS = 0.55;
  private static final double HINTS_TAKE = 0.08;
  private static final double REPAIR_ENDS = 0.97;

  private static final long LISTING_STEPS = 400_000_000;
  private static final int RELAXATION_MOVES = 1000;

  /** For the repair of a plan that another algorithm made. */
  private static final int REPAIR_MOVES = 500;

  private final Grid grid;
  private final Scenario scenario;
  private final Settings settings;
  private final Timing timing;
  private final Reduction reduction;
  private final Horizon horizon;
  private final List<Network> relaxations;
  private final Optional<Confidence> confidence;
  private final Predicate<Isle> lasts;

  /** Of nominal load, whatever the priorities. */
  private final long boundWatts;

  private long bound;

  TimePlanning(Grid grid, Scenario scenario, Settings settings, Progress progress)
      throws PlanningException {
    this.grid = grid;
    this.scenario = scenario;
    this.settings = settings;
    timing = new Timing(settings.limits(), progress);
    try {
      Window window = Window.of(grid, scenario.getStartHour(), scenario.getHours());
      reduction = reduce(scenario, Set.of(), window);
      horizon = new Horizon(reduction, window);
      relaxations = horizon.relaxations();
      bound = horizon.bound(relaxations);
      boundWatts =
          horizon.bound(
              relaxations.stream()
                  .map(
                      each ->
                          each.withNodes(
                              (node, own) ->
                                  new Network.Node(
                                      own.demand(), reduction.loadWatts(node), own.role())))
                  .toList());
      confidence =
          scenario.getConfidence() > 0
              ? Optional.of(new Confidence(grid, scenario, settings.limits().seed()))
              : Optional.empty();
    } catch (IllegalArgumentException e) {
      throw new PlanningException(String.valueOf(e.getMessage()));
    }
    lasts = TimeTests.remembered(new TimeTests(reduction, horizon)::lasts);
  }

  private Reduction reduce(Scenario rules, Set<Branch> newSwitches, Window window) {
    Map<double[], Double> means = new HashMap<>();
    return new Reduction(
        grid,
        rules,
        newSwitches,
        load ->
            means.computeIfAbsent(
                window.factors(load.getProfile()),
                factors -> Horizon.means(window, factors, 0, window.steps())[0]));
  }

  Plan run(Optional<Consumer<Standing>> watcher, boolean advising) throws PlanningException {
    Planning.warmUp(grid, scenario);
    boolean checking = Planning.isChecked(grid, scenario);
    Switching switching =
        search(checking || confidence.isPresent() ? SEARCH_ENDS : 1 - HINTS_TAKE).best();
    tell(watcher, switching);
    timing.finishBy(timing.seconds() / settings.limits().seconds() + HINTS_TAKE);
    // Under a confidence, a gain at the forecast would promise too much.
    List<Hint> hints =
        advising && confidence.isEmpty()
            ? Hints.find(scenario, reduction, switching, timing, this::servedUnder)
            : List.of();
    Predicate<Isle> test = lasts;
    timing.finishBy(checking ? (1 + SEARCH_ENDS) / 2 : REPAIR_ENDS);
    if (confidence.isPresent()) {
      test =
          test.and(TimeTests.remembered(isle -> confidence.get().isLikely(horizon.members(isle))));
      switching = again(switching, test);
    }
    Standing unchecked = standing(switching);
    HardestSteps steps = new HardestSteps(grid, scenario, reduction, horizon.window);
    TimeRepair repair = new TimeRepair(reduction, horizon, steps, test);
    timing.finishBy(REPAIR_ENDS);
    if (checking) {
      switching =
          repair.run(
              switching,
              relaxations.get(0),
              isSearch() ? moves() : REPAIR_MOVES,
              settings.limits().seed(),
              timing);
      test = repair.fullTest();
    }
    if (confidence.isPresent()) {
      switching =
          mended(switching, test.and(isle -> confidence.get().isConfirmed(horizon.members(isle))))
              .best();
    }
    tell(watcher, switching);
    Plan plan = PlanBuilder.build(reduction, scenario, switching);
    plan.getHints().addAll(hints);
    repair.record(unchecked).ifPresent(plan::setRepair);
    return finish(plan, switching, checking ? Optional.of(steps) : Optional.empty());
  }

  private void tell(Optional<Consumer<Standing>> watcher, Switching switching) {
    watcher.ifPresent(each -> each.accept(standing(switching)));
  }

  private long servedUnder(
      Scenario changed, Set<Branch> newSwitches, Function<Reduction, Switching> start) {
    Reduction other = reduce(changed, newSwitches, horizon.window);
    Horizon ahead = new Horizon(other, horizon.window);
    TestedSearch search =
        new TestedSearch(
            ahead.mean(),
            TimeTests.remembered(new TimeTests(other, ahead)::lasts),
            settings.limits().seed());
    search.offer(start.apply(other));
    search.improve(Hints.MOVES, Long.MAX_VALUE, timing.within(0.4));
    return other.servedWatts(search.best());
  }

  private TestedSearch search(double end) throws PlanningException {
    TestedSearch search = new TestedSearch(relaxations.get(0), lasts, settings.limits().seed());
    for (int at = 0; at < relaxations.size() && search.value() < bound; at++) {
      timing.finishBy(RELAXATIONS_END * (at + 1) / relaxations.size());
      Result result =
          Algorithms.solve(
              settings.algorithm(),
              relaxations.get(at),
              timing.slice(1, RELAXATION_MOVES, 0),
              Optional.empty(),
              timing.quiet(),
              news -> {});
      bound = Math.min(bound, result.bound());
      search.offer(result.switching());
    }
    if (isSearch()) {
      timing.finishBy(LISTING_ENDS);
      search.improve(100, bound, timing.within(0.3));
      if (search.value() < bound
          && search.tryAll(relaxations, new Budget(LISTING_STEPS, timing::isUp))) {
        bound = search.value();
      }
      timing.finishBy(end);
      search.improve(moves(), bound, timing::isUp);
    }
    if (search.value() > bound) {
      throw new IllegalStateException(
          "a bound of " + bound + " lies below a solution of " + search.value());
    }
    return search;
  }

  private boolean isSearch() {
    return settings.algorithm() instanceof SearchPartitioner;
  }

  private long moves() {
    return settings.limits().isRepeatable() ? settings.limits().iterations() : Long.MAX_VALUE;
  }

  private TestedSearch mended(Switching start, Predicate<Isle> test) {
    TestedSearch search = new TestedSearch(relaxations.get(0), test, settings.limits().seed());
    search.offer(start);
    return search;
  }

  private Switching again(Switching start, Predicate<Isle> test) {
    TestedSearch search = mended(start, test);
    if (isSearch()) {
      search.improve(moves(), reduction.network().value(start), timing::isUp);
    }
    return search.best();
  }

  /** In the order of the plan's islands. */
  private List<Isle> isles(Switching switching) {
    return Isle.of(reduction.network(), switching);
  }

  private Standing standing(Switching switching) {
    return new Standing(
        Watts.toKw(reduction.servedWatts(switching)),
        Watts.toKw(boundWatts),
        reduction.worth().gap(reduction.network().value(switching), bound));
  }

  private Plan finish(Plan plan, Switching switching, Optional<HardestSteps> steps)
      throws PlanningException {
    List<Isle> isles = isles(switching);
    Window longer =
        Window.of(grid, scenario.getStartHour(), scenario.getHours() + PlanWords.FOLLOWED_HOURS);
    for (int at = 0; at < isles.size(); at++) {
      Island island = plan.getIslands().get(at);
      Members members = horizon.members(isles.get(at));
      island.setServedKwh(
          rounded(Timeline.judge(horizon.window, reduction.outage(), members).servedKwh()));
      island.setEnduranceHours(
          rounded(Timeline.judge(longer, reduction.outage(), members).lastsHours()));
      confidence.ifPresent(each -> island.setHoldProbability(each.onFreshSamples(members).value()));
    }
    plan.setServedKwh(rounded(plan.getIslands().stream().mapToDouble(Island::getServedKwh).sum()));
    Optional<String> skipped =
        steps.isPresent()
            ? Planning.recordFlows(
                plan, isles.stream().map(isle -> steps.get().check(isle)).toList())
            : Planning.noCheck(plan);
    References.addDistinct(
        plan.getSteps(), SwitchingOrder.of(grid, reduction, horizon.at(0), switching, plan));
    plan.getNotes().addAll(Advice.notes(reduction, plan));
    plan.getNotes()
        .addAll(
            Members.assumptions(
                Grids.sources(grid).stream().filter(reduction.outage()::isAvailable).toList()));
    confidence.filter(each -> !isles.isEmpty()).ifPresent(each -> plan.getNotes().add(each.note()));
    skipped.ifPresent(plan.getNotes()::add);
    return Planning.verified(grid, plan, settings, standing(switching), timing.seconds());
  }

  private static double rounded(double number) {
    return Math.rint(number * 1e4) / 1e4;
  }
}
