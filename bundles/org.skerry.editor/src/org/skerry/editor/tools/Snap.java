package org.skerry.editor.tools;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.skerry.drawing.Glyph;
import org.skerry.editor.Option;
import org.skerry.editor.canvas.DiagramViewer;
import org.skerry.editor.canvas.View;
import org.skerry.layout.Box;
import org.skerry.layout.Spacing;
import org.skerry.layout.Spot;
import org.skerry.model.Bus;

/** Where a bus lands, and the guide lines to the neighbours that it lines up with. */
public record Snap(Spot spot, List<List<Spot>> guides) {
  public static final int GRID = 10;

  /** In pixels. */
  private static final int PULL = 7;

  public static Spot toGrid(Spot spot) {
    return Option.SNAP_TO_GRID.isOn() ? new Spot(round(spot.x()), round(spot.y())) : spot;
  }

  public static Snap of(DiagramViewer viewer, Spot wanted, Set<Bus> moving) {
    View view = viewer.camera().view();
    List<Spot> neighbours = new ArrayList<>();
    if (Option.SNAP_TO_NEIGHBOURS.isOn()) {
      for (Glyph glyph :
          viewer.sheet().within(Box.around(wanted, 6 * Spacing.COLUMN, 4 * Spacing.ROW))) {
        if (glyph.asset() instanceof Bus bus && !moving.contains(bus)) {
          neighbours.add(Spot.of(bus));
        }
      }
    }
    double pull = Math.min(PULL / view.zoom(), 2 * GRID);
    Comparator<Spot> nearest = Comparator.comparingDouble(wanted::distanceTo);
    Optional<Spot> column =
        neighbours.stream().filter(other -> Math.abs(other.x() - wanted.x()) <= pull).min(nearest);
    Optional<Spot> row =
        neighbours.stream().filter(other -> Math.abs(other.y() - wanted.y()) <= pull).min(nearest);
    Spot spot = new Spot(column.orElse(toGrid(wanted)).x(), row.orElse(toGrid(wanted)).y());
    return new Snap(
        spot,
        Stream.concat(column.stream(), row.stream()).map(other -> List.of(other, spot)).toList());
  }

  private static int round(int coordinate) {
    return Math.floorDiv(coordinate + GRID / 2, GRID) * GRID;
  }
}
