package org.skerry.planning;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.skerry.model.Asset;
import org.skerry.model.Grid;
import org.skerry.model.Scenario;
import org.skerry.model.query.Grids;
import org.skerry.powerflow.IslandFlow;
import org.skerry.powerflow.Violation;
import org.skerry.solver.rules.RuleSearch;
import org.skerry.solver.rules.Settling;
import org.skerry.solver.rules.Switching;

/**
 * Checks a switching with the AC load flow, and replans until it holds.
 *
 * <p>An island that fails tightens the {@link Margins} and shrinks until it passes; that always
 * ends, since a dark island cannot fail. While time remains, the plan regrows, the search replans
 * under those margins, and its result is treated in the same way. The best plan that passed is
 * kept.
 */
final class FlowRepair {
  static final int MOST_LIMITS = 8;

  private static final int MOST_CYCLES = 10;
  private static final int MOST_IDLE_CYCLES = 4;
  private static final int MOST_FAILURES = 16;
  private static final int MOVES = 400;
  private static final double EASING = 0.5;

  // A switch operation must gain the lesser of these shares.
  private static final double OF_TYPICAL_LOAD = 0.25;
  private static final double OF_ALL_LOAD = 2e-4;

  private final Reduction reduction;
  private final IslandFlows flows;
  private final Margins margins;
  private final long operationPrice;
  private final Map<Asset, Violation> binding = new LinkedHashMap<>();
  private int rounds;

  /** A switching that passed, with each island's load flow and the limits met on the way there. */
  record Checked(Switching switching, List<IslandFlow> flows, List<Violation> limits, int rounds) {}

  FlowRepair(Grid grid, Scenario scenario, Reduction reduction) {
    this.reduction = reduction;
    flows = new IslandFlows(grid, scenario, reduction);
    margins = new Margins(reduction.network());
    long[] values =
        Grids.loads(grid).stream()
            .filter(load -> !load.isCritical())
            .mapToLong(reduction.worth()::of)
            .filter(value -> value > 0)
            .sorted()
            .toArray();
    operationPrice =
        values.length == 0
            ? 0
            : (long)
                Math.min(
                    OF_TYPICAL_LOAD * values[values.length / 2],
                    OF_ALL_LOAD * Arrays.stream(values).sum());
  }

  /** Returns a switching that passes, even when time is up. */
  Checked run(Switching first, Timing timing) {
    Switching latest = shrinkUntilItHolds(first, () -> false).orElseThrow();
    Checked best = checked(latest);
    int idle = 0;
    for (int cycle = 0;
        rounds > 0
            && cycle < MOST_CYCLES
            && idle < (timing.isBrief() ? MOST_IDLE_CYCLES / 2 : MOST_IDLE_CYCLES)
            && !timing.isUp();
        cycle++) {
      if (cycle > 0) {
        margins.ease(cycle % 2 == 0 ? EASING : 0);
        Switching replanned =
            RuleSearch.improve(
                margins.network(),
                latest,
                operationPrice,
                timing.slice(0.2, MOVES, cycle),
                timing.quiet());
        latest = shrinkUntilItHolds(replanned, timing::isUp).orElse(latest);
      }
      Switching grown =
          new Regrowth(reduction.network(), operationPrice, flows::hold)
              .grow(latest, timing.within(0.3));
      idle++;
      if (net(grown) > net(best.switching())) {
        best = checked(grown);
        idle = 0;
      }
    }
    return best;
  }

  private Checked checked(Switching switching) {
    return new Checked(
        switching,
        flows.of(reduction.network(), switching).stream().map(IslandFlows.Verdict::flow).toList(),
        binding.values().stream().limit(MOST_LIMITS).toList(),
        rounds);
  }

  private long net(Switching switching) {
    return reduction.network().value(switching)
        - operationPrice * reduction.network().operations(switching);
  }

  private Optional<Switching> shrinkUntilItHolds(Switching start, BooleanSupplier giveUp) {
    Switching switching = start;
    for (int failures = 0; failures == 0 || !giveUp.getAsBoolean(); failures++) {
      // This drops an island that was kept for a capacitor's sake alone.
      switching = Settling.require(reduction.network(), switching);
      List<IslandFlows.Verdict> failed =
          flows.of(margins.network(), switching).stream()
              .filter(verdict -> !verdict.violations().isEmpty())
              .toList();
      if (failed.isEmpty()) {
        return Optional.of(switching);
      }
      for (IslandFlows.Verdict verdict : failed) {
        new Diagnosis(reduction, verdict.tree(), switching, verdict.flow(), margins, failures)
            .tighten(verdict.violations())
            .forEach(violation -> binding.putIfAbsent(violation.asset(), violation));
        if (failures >= MOST_FAILURES) {
          margins.keepDark(verdict.tree().node(0));
        }
      }
      rounds++;
      switching = RuleSearch.shrink(margins.network(), switching, operationPrice);
    }
    return Optional.empty();
  }
}
