package org.skerry.solver.search;

import java.util.SplittableRandom;
import org.skerry.solver.Problem;
import org.skerry.solver.Solution;
import org.skerry.solver.tree.Forest;
import org.skerry.solver.tree.TreeProgram;
import org.skerry.solver.util.NodeHeap;
import org.skerry.solver.util.Traits;

/** Finds one anchor's best island when nodes have tolls, whoever else holds them. */
final class IslandFinder {
  /** The most islands to list before turning to the tree program. */
  private static final int STEPS = 500;

  /** A large anchor tries listing again once in so many turns, since tolls change. */
  private static final int RETRY = 20;

  /** The nodes that a tree holds even for an empty island. */
  private static final int EXTRA = 12;

  private static final int WIDTH = 256;

  /** The island found, without its anchor. */
  final int[] found;

  int foundSize;
  long work;

  private final Problem zone;
  private final Traits traits;
  private final TreeProgram program;
  private final SplittableRandom random;
  private final double[] toll;

  /** A tree holds this many times the nodes of the island that it may replace. */
  private final double growth;

  private final boolean[] seen;
  private final int[] candidates;
  private final int[] chosen;
  private final int[] reachedFrom;
  private final long[] distance;
  private final NodeHeap nearest = new NodeHeap();

  /** Anchors with too many islands to list. */
  private final boolean[] large;

  private double leastLoss;
  private int ties;
  private int steps;

  IslandFinder(
      Problem zone,
      Traits traits,
      double[] toll,
      TreeProgram program,
      SplittableRandom random,
      double growth) {
    this.growth = growth;
    this.zone = zone;
    this.traits = traits;
    this.toll = toll;
    this.program = program;
    this.random = random;
    int nodes = zone.nodeCount();
    found = new int[nodes];
    seen = new boolean[nodes];
    candidates = new int[nodes];
    chosen = new int[nodes];
    reachedFrom = new int[nodes];
    distance = new long[nodes];
    large = new boolean[nodes];
    for (int anchor : zone.anchors()) {
      seen[anchor] = true;
    }
  }

  /** The result is no worse than the given island, and among equals a random one. */
  void improve(int anchor, int[] island, int size, double typicalToll) {
    System.arraycopy(island, 0, found, 0, size);
    foundSize = size;
    double profit = 0;
    for (int at = 0; at < size; at++) {
      profit += zone.value(island[at]) - toll[island[at]];
    }
    if (traits.valueIsDemand() && !large[anchor]) {
      leastLoss = -traits.price() * zone.demand(anchor) - profit;
      ties = 1;
      steps = 0;
      extend(anchor, 0, 0, 0, -zone.demand(anchor), 0, 1e-3 * typicalToll);
      large[anchor] = steps >= STEPS;
      work += 3L * steps + 20;
    } else {
      large[anchor] = random.nextInt(RETRY) != 0;
      solveTree(anchor, (int) (growth * size) + EXTRA, profit, typicalToll);
    }
  }

  /** Lists the islands that hold {@code chosen} and more of {@code candidates[from..end)}. */
  private void extend(int last, int from, int end, int size, long spare, double tolls, double tie) {
    double loss = tolls + traits.price() * spare;
    if (loss < leastLoss + tie) {
      ties = loss < leastLoss - tie ? 1 : ties + 1;
      if (random.nextInt(ties) == 0) {
        leastLoss = loss;
        foundSize = size;
        System.arraycopy(chosen, 0, found, 0, size);
      }
    }
    int widened = end;
    for (int arc = zone.firstArc(last); arc < zone.firstArc(last + 1); arc++) {
      int next = zone.target(arc);
      if (!seen[next] && zone.demand(next) <= spare && tolls + toll[next] < leastLoss + tie) {
        seen[next] = true;
        candidates[widened++] = next;
      }
    }
    for (int at = from; at < widened && steps < STEPS; at++) {
      int node = candidates[at];
      if (zone.demand(node) <= spare && tolls + toll[node] < leastLoss + tie) {
        steps++;
        chosen[size] = node;
        extend(node, at + 1, widened, size + 1, spare - zone.demand(node), tolls + toll[node], tie);
      }
    }
    for (int at = end; at < widened; at++) {
      seen[candidates[at]] = false;
    }
  }

  /** Solves a random tree that grows from the anchor along cheap nodes. */
  private void solveTree(int anchor, int room, double profit, double typicalToll) {
    double scale = traits.finestScale();
    Forest forest = program.emptyForest(zone.nodeCount());
    forest.addNode(zone.demand(anchor), 0, true);
    chosen[0] = anchor;
    nearest.clear();
    int size = 1;
    for (double reach = 0; size < room; size++) {
      offerNeighbours(size - 1, reach, typicalToll);
      while (!nearest.isEmpty() && seen[nearest.topNode()]) {
        nearest.pop();
      }
      if (nearest.isEmpty()) {
        break;
      }
      reach = Double.longBitsToDouble(-nearest.topKey());
      int node = nearest.pop();
      seen[node] = true;
      chosen[size] = node;
      forest.addNode(
          zone.demand(node),
          (long)
              (scale * (zone.value(node) - toll[node] + 0.01 * typicalToll * random.nextDouble())),
          false);
      forest.join(size, reachedFrom[node]);
    }
    for (int at = 0; at < size; at++) {
      forget(chosen[at]);
    }
    if (program.solve((long) (scale * profit) - size, scale * traits.price(), WIDTH)
        != TreeProgram.NOTHING) {
      foundSize = 0;
      for (int at = 1; at < size; at++) {
        if (program.anchorOf(at) != Solution.UNSERVED) {
          found[foundSize++] = chosen[at];
        }
      }
    }
    work += program.work() + 20L * size;
  }

  private void offerNeighbours(int place, double reach, double typicalToll) {
    for (int arc = zone.firstArc(chosen[place]); arc < zone.firstArc(chosen[place] + 1); arc++) {
      int next = zone.target(arc);
      if (!seen[next]) {
        // The bits of positive doubles sort as the doubles do.
        long bits =
            Double.doubleToRawLongBits(
                reach + (toll[next] + 0.3 * typicalToll) * random.nextDouble());
        if (distance[next] == 0 || bits < distance[next]) {
          distance[next] = bits;
          reachedFrom[next] = place;
          nearest.push(-bits, next);
        }
      }
    }
  }

  private void forget(int node) {
    seen[node] = zone.isAnchor(node);
    for (int arc = zone.firstArc(node); arc < zone.firstArc(node + 1); arc++) {
      distance[zone.target(arc)] = 0;
    }
  }
}
