package org.skerry.planning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.skerry.model.Asset;
import org.skerry.model.BindingLimit;
import org.skerry.model.Repair;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Words;
import org.skerry.powerflow.IslandFlow;
import org.skerry.solver.rules.Isle;
import org.skerry.solver.rules.Network;
import org.skerry.solver.rules.RuleSearch;
import org.skerry.solver.rules.Settling;
import org.skerry.solver.rules.Switching;
import org.skerry.solver.rules.TestedSearch;

/**
 * Replans an outage over time until its hardest steps pass the load flow. Each step that fails gets
 * its own {@link Margins}, which stand in for the load flow during the search, at a small share of
 * its cost.
 */
final class TimeRepair {
  private static final int CYCLES = 5;
  private static final int MOST_FAILURES = 6;
  private static final double EASING = 0.5;

  /** Of the moves, the share that asks the load flow itself. */
  private static final double CHECKED_SHARE = 0.002;

  private final Reduction reduction;
  private final Horizon horizon;
  private final HardestSteps steps;
  private final Predicate<Isle> test;
  private final Map<Integer, Margins> margins = new TreeMap<>();
  private final Map<Asset, BindingLimit> binding = new LinkedHashMap<>();
  private int rounds;

  /** {@code test} is what an island must pass besides the load flow. */
  TimeRepair(Reduction reduction, Horizon horizon, HardestSteps steps, Predicate<Isle> test) {
    this.reduction = reduction;
    this.horizon = horizon;
    this.steps = steps;
    this.test = test;
  }

  /** The test with the load flow added. */
  Predicate<Isle> fullTest() {
    return test.and(TimeTests.remembered(isle -> steps.check(isle).holds()));
  }

  /** Returns a switching that passes, even when time is up. */
  Switching run(Switching first, Network shape, long moves, long seed, Timing timing) {
    Switching latest = shrunk(first, shape, () -> false);
    if (rounds == 0) {
      return first;
    }
    long enough = shape.value(first);
    TestedSearch passed = new TestedSearch(shape, fullTest(), seed);
    passed.offer(latest);
    for (int cycle = 1; cycle <= CYCLES && !timing.isUp(); cycle++) {
      double easing = cycle % 2 == 0 ? EASING : 0;
      margins.values().forEach(each -> each.ease(easing));
      TestedSearch search = new TestedSearch(shape, withinMargins().and(test), seed + cycle);
      search.offer(latest);
      search.improve(moves / CYCLES, enough, timing.within(1.0 / (CYCLES + 2 - cycle)));
      latest = shrunk(search.best(), shape, timing::isUp);
      if (!timing.isUp()) {
        passed.offer(latest);
      }
    }
    passed.improve((long) Math.ceil(CHECKED_SHARE * moves), enough, timing::isUp);
    return passed.best();
  }

  /** Empty when the first plan passed. */
  Optional<Repair> record(Standing before) {
    if (rounds == 0) {
      return Optional.empty();
    }
    Repair repair = Planning.repair(before, rounds);
    binding.values().stream().limit(FlowRepair.MOST_LIMITS).forEach(repair.getLimits()::add);
    return Optional.of(repair);
  }

  private Predicate<Isle> withinMargins() {
    List<Network> networks = margins.values().stream().map(Margins::network).toList();
    return isle -> {
      Switching alone = Isle.switching(reduction.network(), List.of(isle));
      int inside = isle.blocks().get(0);
      return networks.stream()
          .allMatch(
              network ->
                  Settling.of(network, edge -> alone.on()[edge], node -> node == inside)
                      .live()[inside]);
    };
  }

  /** What is left after a few rounds of learning margins; mostly, that passes. */
  private Switching shrunk(Switching start, Network shape, BooleanSupplier giveUp) {
    Switching switching = start;
    for (int failures = 0; failures < MOST_FAILURES && !giveUp.getAsBoolean(); failures++) {
      List<Isle> kept = new ArrayList<>();
      List<Isle> isles = Isle.of(shape, switching);
      for (Isle isle : isles) {
        kept.addAll(steps.check(isle).holds() ? List.of(isle) : learnFrom(isle, failures));
      }
      if (isles.stream().allMatch(isle -> steps.check(isle).holds())) {
        break;
      }
      rounds++;
      TestedSearch lasting = new TestedSearch(shape, test, 0);
      lasting.offer(Isle.switching(shape, kept));
      switching = lasting.best();
    }
    return switching;
  }

  /** Returns the best that is left of the island within the new margins. */
  private List<Isle> learnFrom(Isle isle, int failures) {
    IslandFlow flow = steps.check(isle);
    Margins own =
        margins.computeIfAbsent(
            horizon.window.stepAt(flow.moment().middleHour()),
            step -> new Margins(horizon.at(step)));
    Switching alone = Isle.switching(reduction.network(), List.of(isle));
    IslandTree tree =
        new IslandTree(own.network(), alone, reduction.node(Grids.busOf(flow.reference())));
    String hour = "Hour " + Words.exact(flow.moment().startHour()) + ": ";
    new Diagnosis(reduction, tree, alone, flow, own, failures)
        .tighten(flow.violations())
        .forEach(
            each ->
                binding.putIfAbsent(each.asset(), Planning.limit(each, hour + each.describe())));
    return Isle.of(reduction.network(), RuleSearch.shrink(own.network(), alone, 0));
  }
}
