package org.skerry.layout;

import java.util.List;
import org.skerry.model.Bus;
import org.skerry.model.Grid;
import org.skerry.model.change.Edits;
import org.skerry.model.query.Grids;

/** Chooses positions: from the map where there is one, else by the network's shape. */
public final class Layout {
  /** With more closed loops a bus than this, a network no longer reads as a tree. */
  private static final double MESHED = 0.15;

  /** Beyond this many buses and loops, layers are too tall to read and too slow to wait for. */
  private static final int MAX_LAYERED = 200;

  private Layout() {}

  /** Buses that are placed stay; the rest go by the map, beside their neighbours, or below. */
  public static void placeMissing(Grid grid) {
    List<Bus> missing = grid.getBuses().stream().filter(bus -> !Grids.isPlaced(bus)).toList();
    if (missing.isEmpty()) {
      return;
    }
    if (missing.size() == grid.getBuses().size()) {
      (hasMap(grid) ? byMap(grid) : byShape(missing)).apply(new Edits());
      return;
    }
    Lattice lattice = new Lattice(false);
    grid.getBuses().stream().filter(Grids::isPlaced).forEach(lattice::keep);
    lattice.addRest(grid.getBuses()).apply(new Edits());
  }

  /** Whether the file's coordinates tell enough buses apart to draw by. */
  public static boolean hasMap(Grid grid) {
    return MapLayout.isPossible(grid.getBuses());
  }

  /** All buses as on the map, moved just enough that their symbols do not overlap. */
  public static Drawing byMap(Grid grid) {
    return MapLayout.draw(grid.getBuses());
  }

  /** Feeders as feeders, small meshes in layers, and large ones by their distances. */
  public static Drawing byShape(List<Bus> buses) {
    Forest forest = new Forest(buses);
    long loops = forest.chords().stream().filter(Grids::isClosed).count();
    if (loops <= MESHED * buses.size()) {
      return FeederLayout.draw(forest);
    }
    return buses.size() + loops <= MAX_LAYERED
        ? LayeredLayout.draw(forest)
        : StressLayout.draw(forest);
  }

  /** Some buses by their shape: where they are now if there is room, else below all the others. */
  public static Drawing inPlace(Grid grid, List<Bus> buses) {
    Drawing fresh = byShape(buses);
    Box was = Box.of(buses.stream().map(Spot::of).toList());
    Box is = Box.of(fresh.buses().values());
    Box room =
        new Box(
                was.x() - Spacing.COLUMN,
                was.y() - Spacing.ROW,
                is.width() + 2 * Spacing.COLUMN,
                is.height() + 2 * Spacing.ROW)
            .grown(-1);
    List<Spot> others =
        grid.getBuses().stream()
            .filter(bus -> !fresh.buses().containsKey(bus))
            .map(Spot::of)
            .toList();
    int top =
        others.stream().anyMatch(room::contains) ? Box.of(others).bottom() + Spacing.ROW : was.y();
    return fresh.shifted(was.x() - is.x(), top - is.y());
  }
}
