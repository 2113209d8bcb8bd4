package org.skerry.drawing;

import java.util.BitSet;
import java.util.List;
import org.skerry.layout.Box;
import org.skerry.layout.Spot;

/** Which parts of a view nothing is drawn on, in coarse cells of the view shrunk by a scale. */
final class FreePaper {
  private static final int CELL = 6;

  private final double scale;
  private final Box whole;
  private final int columns;
  private final BitSet taken = new BitSet();

  FreePaper(Box view, double scale) {
    this.scale = scale;
    whole =
        Box.of(
            List.of(
                shrunk(new Spot(view.x(), view.y())),
                shrunk(new Spot(view.right(), view.bottom()))));
    columns = whole.width() / CELL + 1;
  }

  Spot shrunk(Spot spot) {
    return new Spot((int) Math.round(spot.x() / scale), (int) Math.round(spot.y() / scale));
  }

  /** A line of the diagram, before shrinking. */
  void take(List<Spot> path) {
    for (int i = 1; i < path.size(); i++) {
      Spot from = shrunk(path.get(i - 1));
      Spot to = shrunk(path.get(i));
      int steps = 1 + Math.max(Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y())) / CELL;
      for (long step = 0; step <= steps; step++) {
        Spot spot =
            from.plus(
                (int) ((to.x() - from.x()) * step / steps),
                (int) ((to.y() - from.y()) * step / steps));
        if (whole.contains(spot)) {
          taken.set(cell(spot.x(), spot.y()));
        }
      }
    }
  }

  void take(Box box) {
    for (int y = Math.max(box.y(), whole.y()); y <= Math.min(box.bottom(), whole.bottom()); y++) {
      taken.set(
          cell(Math.max(box.x(), whole.x()), y), cell(Math.min(box.right(), whole.right()), y) + 1);
    }
  }

  boolean isFree(Box box) {
    if (!whole.union(box).equals(whole)) {
      return false;
    }
    for (int y = box.y(); y < box.bottom() + CELL; y += CELL) {
      int row = Math.min(y, box.bottom());
      int next = taken.nextSetBit(cell(box.x(), row));
      if (next >= 0 && next <= cell(box.right(), row)) {
        return false;
      }
    }
    return true;
  }

  private int cell(int x, int y) {
    return (y - whole.y()) / CELL * columns + (x - whole.x()) / CELL;
  }
}
