package org.skerry.ui;

import java.util.Random;
import org.junit.jupiter.api.Assertions;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.Grid;
import org.skerry.model.GridFactory;
import org.skerry.model.Plan;
import org.skerry.model.SourceKind;
import org.skerry.model.change.Parts;
import org.skerry.model.change.Plans;
import org.skerry.model.query.Ids;
import org.skerry.planning.Algorithms;
import org.skerry.planning.OptionalProver;
import org.skerry.planning.Planner;
import org.skerry.planning.PlanningException;
import org.skerry.planning.Settings;
import org.skerry.solver.Progress;

/** A radial feeder of any size, with a load on each bus and a generator on every 200th. */
final class LargeFeeder {
  private LargeFeeder() {}

  static Grid of(int buses) {
    Random random = new Random(1);
    Grid grid = GridFactory.eINSTANCE.createGrid();
    Ids ids = new Ids(grid);
    for (int i = 0; i < buses; i++) {
      Bus bus = Parts.bus("n" + i);
      bus.getLoads().add(Parts.load("load-" + i, 5 + random.nextInt(60)));
      if (i % 200 == 0) {
        bus.getSources()
            .add(Parts.source("gen-" + i, i == 0 ? SourceKind.GRID : SourceKind.GENERATOR, 5000));
      }
      if (i > 0) {
        Branch line =
            Parts.line(
                ids, grid.getBuses().get(random.nextInt(12) == 0 ? random.nextInt(i) : i - 1), bus);
        line.setSwitchable(random.nextInt(10) == 0);
        grid.getBranches().add(line);
      }
      grid.getBuses().add(bus);
    }
    return grid;
  }

  static Plan plan(Grid grid) throws PlanningException {
    Settings greedy = new Settings(Algorithms.GREEDY, Settings.DEFAULT.limits());
    return Planner.plan(
        grid, Plans.newScenario(grid), greedy, new OptionalProver(Assertions::fail), Progress.NONE);
  }
}
