package org.skerry.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.query.Grids;

/** The path of a branch. It leaves and enters the bars level, wherever its buses are moved. */
public final class Routes {
  private static final int PARALLEL_GAP = 10;
  private static final int TURN_OFFSET = 8;

  /** Clear of most labels, and of the symbol halfway to the next bus. */
  private static final int BESIDE = 33;

  /** Where a branch's symbol sits, and whether the line is level there. */
  public record Seat(Spot spot, boolean level) {}

  private Routes() {}

  /** In the middle of the longest stretch. */
  public static Seat seat(Branch branch) {
    List<Spot> path = of(branch);
    int longest = 0;
    for (int i = 1; i + 1 < path.size(); i++) {
      longest = length(path, i) > length(path, longest) ? i : longest;
    }
    Spot one = path.get(longest);
    Spot other = path.get(longest + 1);
    int y = (one.y() + other.y()) / 2;
    if (branch.getBendPoints().isEmpty() && Math.abs(other.y() - one.y()) > Spacing.ROW) {
      // The laterals of a bus share their drop; only its last stretch is this one's alone.
      int far = (branch.getFrom().getX() <= branch.getTo().getX() ? other : one).y();
      y = far + Integer.signum(y - far) * Spacing.ROW / 2;
    }
    return new Seat(new Spot((one.x() + other.x()) / 2, y), one.y() == other.y());
  }

  private static int length(List<Spot> path, int stretch) {
    Spot one = path.get(stretch);
    Spot other = path.get(stretch + 1);
    return Math.abs(other.x() - one.x()) + Math.abs(other.y() - one.y());
  }

  public static List<Spot> of(Branch branch) {
    Spot from = Spot.of(branch.getFrom());
    Spot to = Spot.of(branch.getTo());
    if (!branch.getBendPoints().isEmpty()) {
      return through(
          from,
          branch.getBendPoints().stream().map(bend -> new Spot(bend.getX(), bend.getY())).toList(),
          to);
    }
    if (from.x() <= to.x()) {
      return direct(from, to, parallelShift(branch));
    }
    List<Spot> path = new ArrayList<>(direct(to, from, parallelShift(branch)));
    Collections.reverse(path);
    return path;
  }

  private static List<Spot> through(Spot from, List<Spot> bends, Spot to) {
    Spot first = bends.get(0);
    Spot last = bends.get(bends.size() - 1);
    List<Spot> path = new ArrayList<>();
    path.add(new Spot(from.x(), port(from, first.y())));
    path.add(new Spot(first.x(), port(from, first.y())));
    path.addAll(bends);
    path.add(new Spot(last.x(), port(to, last.y())));
    path.add(new Spot(to.x(), port(to, last.y())));
    return path;
  }

  private static List<Spot> direct(Spot left, Spot right, int shift) {
    int drop = right.y() - left.y();
    boolean stacked = right.x() - left.x() < Spacing.COLUMN / 3;
    if (!stacked && Math.abs(drop) <= 2 * Spacing.PORT) {
      int level = port(left, port(right, left.y() + drop / 2 + shift));
      return List.of(new Spot(left.x(), level), new Spot(right.x(), level));
    }
    int turn = drop < 0 ? -TURN_OFFSET : TURN_OFFSET;
    int channel =
        (stacked ? right.x() + BESIDE : (left.x() + right.x()) / 2) - shift * Integer.signum(turn);
    int start = port(left, left.y() + turn + shift);
    int end = port(right, right.y() + shift - (stacked ? turn : 0));
    return List.of(
        new Spot(left.x(), start),
        new Spot(channel, start),
        new Spot(channel, end),
        new Spot(right.x(), end));
  }

  private static int port(Spot bus, int wanted) {
    return Math.max(bus.y() - Spacing.PORT, Math.min(bus.y() + Spacing.PORT, wanted));
  }

  /** Spreads the branches that join the same two buses. */
  private static int parallelShift(Branch branch) {
    Bus from = branch.getFrom();
    int count = 0;
    int before = 0;
    for (Branch other : Grids.branches(from)) {
      if (Grids.otherEnd(other, from) == branch.getTo() && other.getBendPoints().isEmpty()) {
        count++;
        before += other.getId().compareTo(branch.getId()) < 0 ? 1 : 0;
      }
    }
    int gap = count <= 1 ? 0 : Math.min(PARALLEL_GAP, 2 * Spacing.PORT / (count - 1));
    return before * gap - (count - 1) * gap / 2;
  }
}
