package org.skerry.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.skerry.model.Asset;
import org.skerry.model.Grid;
import org.skerry.model.Island;
import org.skerry.model.Load;
import org.skerry.model.Plan;
import org.skerry.model.Scenario;
import org.skerry.model.Source;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Outage;
import org.skerry.model.query.Watts;
import org.skerry.powerflow.IslandFlow;
import org.skerry.powerflow.LoadFlow;
import org.skerry.powerflow.Power;
import org.skerry.powerflow.Violation;
import org.skerry.solver.rules.Network;
import org.skerry.solver.rules.RuleSearch;
import org.skerry.solver.rules.Switching;

/**
 * Checks a switching with the AC load flow, and replans until it holds.
 *
 * <p>An island that fails tightens the {@link Margins} and shrinks until it passes; that always
 * ends, since a dark island cannot fail. While time remains, the search then regrows the plan under
 * those margins, and the result is checked in the same way. The best plan that passed is kept.
 */
final class FlowRepair {
  private static final int MOST_CYCLES = 8;
  private static final int MOST_FAILURES = 16;
  private static final int MOST_LIMITS = 12;
  private static final int MOVES = 600;
  private static final double EASING = 0.5;

  /** The least that a switch operation must gain, as a share of a typical load. */
  private static final double OPERATION_PRICE = 0.05;

  private final Grid grid;
  private final Scenario scenario;
  private final Reduction reduction;
  private final Margins margins;
  private final long operationPrice;

  /** By an island's root and the edges that conduct in it. */
  private final Map<List<Integer>, IslandFlow> known = new HashMap<>();

  private final Map<Asset, Violation> binding = new LinkedHashMap<>();
  private int rounds;

  /** A switching that passed, with each island's load flow and the limits met on the way there. */
  record Checked(Switching switching, List<IslandFlow> flows, List<Violation> limits, int rounds) {}

  FlowRepair(Grid grid, Scenario scenario, Reduction reduction) {
    this.grid = grid;
    this.scenario = scenario;
    this.reduction = reduction;
    margins = new Margins(reduction.network());
    long[] values =
        IntStream.range(0, reduction.network().nodeCount())
            .filter(node -> reduction.criticalWatts(node) == 0)
            .mapToLong(node -> reduction.network().node(node).value())
            .filter(value -> value > 0)
            .sorted()
            .toArray();
    operationPrice = values.length == 0 ? 0 : (long) (OPERATION_PRICE * values[values.length / 2]);
  }

  /** Returns a switching that passes, even when time is up. */
  Checked run(Switching first, Timing timing) {
    Checked best = shrinkUntilItHolds(first, () -> false).orElseThrow();
    Switching latest = best.switching();
    int idle = 0;
    for (int cycle = 0; rounds > 0 && cycle < MOST_CYCLES && idle < 3 && !timing.isUp(); cycle++) {
      margins.ease(cycle % 2 == 1 ? EASING : 0);
      Switching regrown =
          RuleSearch.improve(
              margins.network(),
              latest,
              operationPrice,
              timing.slice(0.3, MOVES, cycle),
              timing.quiet());
      Optional<Checked> next = shrinkUntilItHolds(regrown, timing::isUp);
      idle++;
      if (next.isPresent()) {
        latest = next.get().switching();
        if (net(latest) > net(best.switching())) {
          best = next.get();
          idle = 0;
        }
      }
    }
    return best;
  }

  private long net(Switching switching) {
    return reduction.network().value(switching)
        - operationPrice * reduction.network().operations(switching);
  }

  private Optional<Checked> shrinkUntilItHolds(Switching start, BooleanSupplier giveUp) {
    Switching switching = start;
    Network network = margins.network();
    for (int failures = 0; failures == 0 || !giveUp.getAsBoolean(); failures++) {
      Plan plan = PlanBuilder.build(reduction, scenario, switching);
      List<IslandTree> trees = new ArrayList<>();
      for (Island island : plan.getIslands()) {
        trees.add(
            new IslandTree(
                network, switching, reduction.node(Grids.busOf(island.getAnchors().get(0)))));
      }
      List<IslandFlow> flows = flows(plan, trees);
      boolean holds = true;
      for (int at = 0; at < flows.size(); at++) {
        holds &= check(trees.get(at), switching, flows.get(at), failures);
      }
      if (holds) {
        return Optional.of(
            new Checked(
                switching, flows, binding.values().stream().limit(MOST_LIMITS).toList(), rounds));
      }
      rounds++;
      network = margins.network();
      switching = RuleSearch.shrink(network, switching, operationPrice);
    }
    return Optional.empty();
  }

  private boolean check(IslandTree tree, Switching switching, IslandFlow flow, int failures) {
    List<Violation> violations = new ArrayList<>(flow.violations());
    spentReserve(flow).ifPresent(violations::add);
    if (violations.isEmpty()) {
      return true;
    }
    for (Violation violation :
        new Diagnosis(reduction, tree, switching, flow, margins, failures).tighten(violations)) {
      binding.putIfAbsent(violation.asset(), violation);
    }
    if (failures >= MOST_FAILURES) {
      margins.keepDark(tree.node(0));
    }
    return false;
  }

  /** The load flow knows only full capacities, but losses must not eat the reserve either. */
  private Optional<Violation> spentReserve(IslandFlow flow) {
    if (scenario.getReserveMargin() == 0 || Outage.isUnlimited(flow.reference())) {
      return Optional.empty();
    }
    Outage outage = reduction.outage();
    double neededKw = flow.outputs().values().stream().mapToDouble(Power::kw).sum();
    double usableKw =
        Watts.toKw(
            flow.outputs().keySet().stream()
                .mapToLong(
                    producer ->
                        producer instanceof Source source
                            ? outage.usableWatts(source)
                            : outage.usableWatts((Load) producer))
                .sum());
    return neededKw > usableKw + 1e-3
        ? Optional.of(new Violation(Violation.Kind.CAPACITY, flow.reference(), neededKw, usableKw))
        : Optional.empty();
  }

  /** Solves only the islands that it has not seen. It uses the plan up. */
  private List<IslandFlow> flows(Plan plan, List<IslandTree> trees) {
    List<List<Integer>> keys = trees.stream().map(FlowRepair::key).toList();
    List<Integer> fresh = new ArrayList<>();
    for (int at = keys.size() - 1; at >= 0; at--) {
      if (known.containsKey(keys.get(at))) {
        plan.getIslands().remove(at);
      } else {
        fresh.add(0, at);
      }
    }
    List<IslandFlow> solved = LoadFlow.ofPlan(grid, plan).islands();
    for (int at = 0; at < solved.size(); at++) {
      known.put(keys.get(fresh.get(at)), solved.get(at));
    }
    return keys.stream().map(key -> Objects.requireNonNull(known.get(key))).toList();
  }

  private static List<Integer> key(IslandTree tree) {
    List<Integer> key = new ArrayList<>(List.of(tree.node(0)));
    IntStream.range(1, tree.size()).map(tree::via).forEach(key::add);
    key.addAll(tree.chords());
    return key;
  }
}
