package org.skerry.solver.bound;

import java.util.Arrays;
import org.skerry.solver.Problem;
import org.skerry.solver.util.Traits;

/**
 * A quick bound for when each node is open to only some anchors, given as bits. Split the anchors
 * in two: the full ones count with their supply, the others with all that they can reach. Every
 * split gives a bound, and a local search looks for the lowest.
 */
final class CutBound {
  /** For each node, the anchors that could reach it in the last evaluation. */
  final long[] reach;

  /** The anchors that the last evaluation counted as full. */
  long full;

  /**
   * Demand times the anchors that reach it. It falls with every restriction, even when the bound
   * does not yet.
   */
  double spread;

  long work;

  private final Problem problem;
  private final int[] anchors;
  private final double price;
  private final int[] queue;
  private final boolean[] queued;

  // The nodes in groups of equal reach.
  private final long[] groupReach;
  private final double[] groupDemand;
  private final double[] groupGeneration;
  private int groups;

  CutBound(Problem problem) {
    this.problem = problem;
    anchors = problem.anchors();
    price = Traits.of(problem).price();
    int nodes = problem.nodeCount();
    reach = new long[nodes];
    queue = new int[Integer.highestOneBit(nodes) * 2];
    queued = new boolean[nodes];
    groupReach = new long[nodes];
    groupDemand = new double[nodes];
    groupGeneration = new double[nodes];
  }

  double evaluate(long[] open, long firstGuess) {
    spreadFromAnchors(open);
    double value = group();
    full = firstGuess;
    double lowest = cut(full);
    for (boolean improved = true; improved; ) {
      improved = false;
      for (int move = 0; move < anchors.length + groups; move++) {
        long other =
            move < anchors.length ? full ^ 1L << move : full & ~groupReach[move - anchors.length];
        double next = other == full ? lowest : cut(other);
        if (next < lowest) {
          lowest = next;
          full = other;
          improved = true;
        }
      }
    }
    return value + lowest;
  }

  private void spreadFromAnchors(long[] open) {
    Arrays.fill(reach, 0);
    int tail = 0;
    for (int anchor : anchors) {
      reach[anchor] = 1L << tail;
      queue[tail++] = anchor;
    }
    int wrap = queue.length - 1;
    for (int head = 0; head < tail; head++) {
      int node = queue[head & wrap];
      queued[node] = false;
      for (int arc = problem.firstArc(node); arc < problem.firstArc(node + 1); arc++) {
        int next = problem.target(arc);
        long news = reach[node] & open[next] & ~reach[next];
        reach[next] |= news;
        if (news != 0 && !queued[next]) {
          queued[next] = true;
          queue[tail++ & wrap] = next;
        }
      }
    }
    work += 2L * tail;
  }

  /** Returns the value of all that is within reach. */
  private double group() {
    groups = 0;
    spread = 0;
    double value = 0;
    int group = 0;
    for (int node = 0; node < reach.length; node++) {
      if (reach[node] != 0 && !problem.isAnchor(node)) {
        group = group < groups && groupReach[group] == reach[node] ? group : groupOf(reach[node]);
        double worth = price * problem.demand(node);
        groupDemand[group] += Math.max(0, worth);
        groupGeneration[group] += Math.max(0, -worth);
        spread += (double) problem.value(node) * Long.bitCount(reach[node]);
      }
      value += reach[node] == 0 ? 0 : problem.value(node);
    }
    work += reach.length;
    return value;
  }

  private int groupOf(long anchorBits) {
    for (int group = 0; group < groups; group++) {
      if (groupReach[group] == anchorBits) {
        return group;
      }
    }
    groupReach[groups] = anchorBits;
    groupDemand[groups] = 0;
    groupGeneration[groups] = 0;
    return groups++;
  }

  /** What the full anchors have, less the demand that only they can reach. */
  private double cut(long fullAnchors) {
    double balance = 0;
    for (long rest = fullAnchors; rest != 0; rest &= rest - 1) {
      balance -= price * problem.demand(anchors[Long.numberOfTrailingZeros(rest)]);
    }
    for (int group = 0; group < groups; group++) {
      balance += (groupReach[group] & fullAnchors) == 0 ? 0 : groupGeneration[group];
      balance -= (groupReach[group] & ~fullAnchors) == 0 ? groupDemand[group] : 0;
    }
    work += groups / 2 + 2;
    return balance;
  }
}
