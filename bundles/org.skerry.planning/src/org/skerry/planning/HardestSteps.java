package org.skerry.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.skerry.model.Equipment;
import org.skerry.model.Grid;
import org.skerry.model.Load;
import org.skerry.model.Plan;
import org.skerry.model.Scenario;
import org.skerry.model.query.Moments;
import org.skerry.powerflow.IslandFlow;
import org.skerry.powerflow.LoadFlow;
import org.skerry.solver.rules.Isle;

/**
 * The load flow of an island at its hardest steps: of most load, of most load beyond its
 * generation, and of least load, when voltages rise. It sets the network's powers to each step and
 * back, so the network must be the planner's own copy.
 */
final class HardestSteps {
  private static final int REMEMBERED = 40;

  private final Map<Isle, Checked> known = new HashMap<>();
  private final Reduction reduction;
  private final Horizon horizon;
  private final Grid grid;
  private final Scenario scenario;

  /** The first step that breaks a limit, or else that of most load. */
  record Checked(int step, IslandFlow flow) {}

  HardestSteps(Grid grid, Scenario scenario, Reduction reduction, Horizon horizon) {
    this.grid = grid;
    this.scenario = scenario;
    this.reduction = reduction;
    this.horizon = horizon;
  }

  /** Each island is solved once, while it is among the last few. */
  Checked check(Isle isle) {
    if (known.size()
        > REMEMBERED + 2 * reduction.blocks().stream().filter(Block::isAnchor).count()) {
      known.clear();
    }
    return known.computeIfAbsent(isle, this::solve);
  }

  private Checked solve(Isle isle) {
    List<Equipment> equipment = horizon.equipment(isle);
    double[] load =
        horizon.series(
            equipment.stream()
                .filter(each -> each instanceof Load drawing && drawing.getKw() > 0)
                .toList());
    int[] steps =
        IntStream.of(
                Horizon.highest(load),
                Horizon.highest(horizon.series(equipment)),
                Horizon.highest(Arrays.stream(load).map(watts -> -watts).toArray()))
            .distinct()
            .toArray();
    Plan plan =
        PlanBuilder.build(reduction, scenario, Isle.switching(reduction.network(), List.of(isle)));
    List<Checked> checked = new ArrayList<>();
    for (int step : steps) {
      double hour = horizon.window.hourAt(step);
      Runnable undo = setPowers(equipment, hour + horizon.window.hoursOf(step) / 2);
      try {
        checked.add(new Checked(step, LoadFlow.ofIsland(grid, plan, plan.getIslands().get(0))));
      } finally {
        undo.run();
      }
      if (!checked.get(checked.size() - 1).flow().holds()) {
        return checked.get(checked.size() - 1);
      }
    }
    // The switching order can follow only one choice of capacitors.
    return checked.stream()
        .max(Comparator.comparingInt(each -> each.flow().capacitorsOff().size()))
        .orElseThrow();
  }

  private static Runnable setPowers(List<Equipment> equipment, double hour) {
    List<Runnable> undo = new ArrayList<>();
    equipment.forEach(each -> undo.add(Moments.set(each, hour)));
    return () -> undo.forEach(Runnable::run);
  }
}
