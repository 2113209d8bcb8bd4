package org.skerry.layout;

import java.util.List;
import org.skerry.model.BendPoint;
import org.skerry.model.Bus;
import org.skerry.model.Grid;
import org.skerry.model.GridFactory;
import org.skerry.model.query.Grids;

/** Places buses that have no position: feeders as feeders, and meshed networks in layers. */
public final class Layout {
  /** With more closed loops a bus than this, a network no longer reads as a tree. */
  private static final double MESHED = 0.15;

  /** Beyond this many branches the layered method takes too long to wait for. */
  private static final int MAX_LAYERED = 1000;

  private Layout() {}

  /** Buses that are placed stay; the rest go below them. */
  public static void placeMissing(Grid grid) {
    List<Bus> missing = grid.getBuses().stream().filter(bus -> !Grids.isPlaced(bus)).toList();
    if (missing.isEmpty()) {
      return;
    }
    Forest forest = new Forest(missing);
    long loops = forest.chords().stream().filter(Grids::isClosed).count();
    boolean layered =
        loops > MESHED * missing.size() && missing.size() + forest.chords().size() <= MAX_LAYERED;
    Drawing drawing = layered ? LayeredLayout.draw(forest) : FeederLayout.draw(forest);
    int top =
        grid.getBuses().stream()
            .filter(Grids::isPlaced)
            .mapToInt(bus -> bus.getY() + Spacing.ROW)
            .max()
            .orElse(0);
    drawing
        .buses()
        .forEach(
            (bus, spot) -> {
              bus.setX(spot.x());
              bus.setY(spot.y() + top);
            });
    drawing
        .bends()
        .forEach(
            (branch, spots) -> {
              branch.getBendPoints().clear();
              spots.forEach(
                  spot -> branch.getBendPoints().add(bendPoint(spot.x(), spot.y() + top)));
            });
  }

  public static BendPoint bendPoint(int x, int y) {
    BendPoint bend = GridFactory.eINSTANCE.createBendPoint();
    bend.setX(x);
    bend.setY(y);
    return bend;
  }
}
