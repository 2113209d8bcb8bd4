package org.skerry.layout;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.query.Grids;

/** Cells of one bus's size. Each bus takes the free cells nearest to where it wants to be. */
final class Lattice {
  private static final int WIDTH = Spacing.COLUMN + 10;
  private static final int HEIGHT = Spacing.ROW;

  private final Set<Long> taken = new HashSet<>();
  private final Map<Bus, @Nullable Spot> known = new LinkedHashMap<>();

  /** How far around a cell all is taken, so that a crowd at one place is not searched anew. */
  private final Map<Long, Integer> fullRings = new HashMap<>();

  private final Drawing drawing;

  Lattice(boolean straight) {
    drawing = new Drawing(straight);
  }

  /** Leaves the bus where it is, and blocks every cell that it reaches into. */
  void keep(Bus bus) {
    known.put(bus, Spot.of(bus));
    int reach = (Spacing.width(bus) + WIDTH) / 2 - 1;
    for (int column = -Math.floorDiv(reach - bus.getX(), WIDTH);
        column * WIDTH <= bus.getX() + reach;
        column++) {
      taken.add(key(column, Math.floorDiv(bus.getY(), HEIGHT)));
      taken.add(key(column, -Math.floorDiv(-bus.getY(), HEIGHT)));
    }
  }

  void add(Bus bus, double x, double y) {
    int span = (Spacing.width(bus) + WIDTH - 1) / WIDTH;
    int homeColumn = (int) Math.round(x / WIDTH - (span - 1) / 2.0);
    int homeRow = (int) Math.round(y / HEIGHT);
    long home = key(homeColumn, homeRow);
    for (int ring = fullRings.getOrDefault(home, 0); ; ring++) {
      Spot best = null;
      double least = Double.MAX_VALUE;
      for (int row = homeRow - ring; row <= homeRow + ring; row++) {
        int step = Math.abs(row - homeRow) == ring ? 1 : 2 * ring;
        for (int column = homeColumn - ring; column <= homeColumn + ring; column += step) {
          double distance =
              Math.hypot((column + (span - 1) / 2.0) * WIDTH - x, (double) row * HEIGHT - y);
          if (distance < least && isFree(column, row, span)) {
            least = distance;
            best = new Spot(column, row);
          }
        }
      }
      if (best != null) {
        fullRings.put(home, ring);
        take(bus, best.x(), best.y(), span);
        return;
      }
    }
  }

  /** Puts the other buses beside their neighbours; those cut off from all go below. */
  Drawing addRest(List<Bus> buses) {
    Deque<Bus> queue = new ArrayDeque<>(known.keySet());
    while (!queue.isEmpty()) {
      Bus bus = queue.remove();
      Spot spot = Objects.requireNonNull(known.get(bus));
      for (Branch branch : Grids.branches(bus)) {
        Bus next = Grids.otherEnd(branch, bus);
        if (!known.containsKey(next)) {
          add(next, spot.x() + WIDTH, spot.y());
          queue.add(next);
        }
      }
    }
    List<Bus> apart = buses.stream().filter(bus -> !known.containsKey(bus)).toList();
    if (!apart.isEmpty()) {
      Box used = Box.of(known.values().stream().map(Objects::requireNonNull).toList());
      Drawing below =
          FeederLayout.draw(new Forest(apart)).shifted(used.x(), used.bottom() + HEIGHT);
      drawing.buses().putAll(below.buses());
      drawing.bends().putAll(below.bends());
    }
    return drawing;
  }

  Drawing drawing() {
    return drawing;
  }

  private boolean isFree(int column, int row, int span) {
    for (int i = 0; i < span; i++) {
      if (taken.contains(key(column + i, row))) {
        return false;
      }
    }
    return true;
  }

  private void take(Bus bus, int column, int row, int span) {
    for (int i = 0; i < span; i++) {
      taken.add(key(column + i, row));
    }
    Spot spot = new Spot(column * WIDTH + (span - 1) * WIDTH / 2, row * HEIGHT);
    known.put(bus, spot);
    drawing.buses().put(bus, spot);
  }

  private static long key(int column, int row) {
    return column * 1_000_003L + row;
  }
}
