package org.skerry.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.skerry.drawing.Overlay;
import org.skerry.model.Bus;
import org.skerry.model.Grid;
import org.skerry.model.GridFactory;
import org.skerry.model.SourceKind;
import org.skerry.model.change.Edits;
import org.skerry.model.change.Parts;
import org.skerry.model.change.Plans;
import org.skerry.model.query.Ids;
import org.skerry.planning.OptionalProver;
import org.skerry.planning.Planner;
import org.skerry.planning.PlanningException;
import org.skerry.planning.Settings;
import org.skerry.solver.Progress;

class IslandColoursTest {
  /** Twelve islands that all touch need more colours than the palette has. */
  @Test
  void neighboursNeverShareAColour() throws PlanningException {
    Grid grid = GridFactory.eINSTANCE.createGrid();
    Ids ids = new Ids(grid);
    for (int i = 0; i < 12; i++) {
      Bus bus = Parts.bus("b" + i);
      bus.getSources().add(Parts.source("g" + i, SourceKind.GENERATOR, 1));
      grid.getBuses().forEach(other -> grid.getBranches().add(Parts.line(ids, other, bus)));
      grid.getBuses().add(bus);
    }
    Plans.store(
        grid,
        Planner.plan(
            grid,
            Plans.newScenario(grid),
            Settings.DEFAULT,
            new OptionalProver(Assertions::fail),
            Progress.NONE),
        new Edits());
    Overlay overlay = Overlay.of(grid);
    assertEquals(12, overlay.islands().stream().map(overlay::colour).distinct().count());
  }
}
