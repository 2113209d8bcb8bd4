package org.skerry.solver.search;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.skerry.solver.Problem;
import org.skerry.solver.Solution;
import org.skerry.solver.tree.Forest;
import org.skerry.solver.tree.TreeProgram;
import org.skerry.solver.util.Traits;

/**
 * A short run of simulated annealing on one zone. A move picks a region, draws a spanning tree of
 * it, and solves that tree; nothing is allocated on the way.
 */
final class Annealer {
  /** The most islands in a region. */
  private static final int ISLANDS = 4;

  /** The first temperature at its hottest, as a share of a node's mean value. */
  private static final double HEAT = 0.05;

  /** How far a node's value is off in the hottest moves, as a share. */
  private static final double NOISE = 0.1;

  /**
   * How often a move forgets some edges of today's islands, and the largest share that it forgets.
   */
  private static final double FORGET = 0.8;

  private static final int WIDTH = 64;

  private final Problem zone;
  private final Traits traits;
  private final TreeProgram program;
  private final SplittableRandom random;
  private final int[] anchors;
  private final int[] anchorOf;
  private final Region region;

  /** Unused supply, at each anchor. */
  private final long[] spare;

  private final int[] best;

  // The nodes that may differ from the best state.
  private final int[] changed;
  private final boolean[] isChanged;
  private int changedCount;

  private long gain;
  private long bestGain;
  private long allSpare;
  private long unservedValue;
  private int moves;
  private long work;

  Annealer(Problem zone, int[] start, Traits traits, TreeProgram program, SplittableRandom random) {
    this.zone = zone;
    this.traits = traits;
    this.program = program;
    this.random = random;
    anchors = zone.anchors();
    anchorOf = start.clone();
    best = start.clone();
    changed = new int[start.length];
    isChanged = new boolean[start.length];
    region = new Region(zone, anchorOf, random);
    spare = new long[zone.nodeCount()];
    for (int node = 0; node < anchorOf.length; node++) {
      book(node, 1);
    }
  }

  /** Returns the best state seen, and among equals the last, so that plateaus are crossed. */
  int[] run(int mostMoves, boolean hot, long enough, BooleanSupplier stop) {
    double warmth = hot ? StrictMath.pow(0.01, random.nextDouble() * random.nextDouble()) : 0;
    while (moves < mostMoves
        && bestGain < enough
        && !isPerfect()
        && ((moves & 7) != 0 || !stop.getAsBoolean())) {
      double left = warmth * (1 - (double) moves++ / mostMoves);
      move(HEAT * traits.meanValue() * left, NOISE * left);
    }
    return best;
  }

  int moves() {
    return moves;
  }

  long work() {
    return work;
  }

  private boolean isPerfect() {
    return unservedValue == 0 || traits.valueIsDemand() && allSpare == 0;
  }

  private void move(double heat, double noise) {
    // Along a feeder, a change may have to ripple through many islands.
    boolean sparse = zone.edgeCount() < zone.nodeCount() + 2 * anchors.length;
    int islands = 1 + random.nextInt(sparse && random.nextInt(4) == 0 ? 3 * ISLANDS : ISLANDS);
    double reach = (random.nextInt(16) == 0 ? 16 : 1) * random.nextDouble();
    region.grow(
        pickIsland(), islands, 3 + (int) (reach * islands * zone.nodeCount() / anchors.length));
    Forest forest = program.emptyForest(zone.nodeCount());
    long scale = traits.finestScale();

    long noisyBefore = 0;
    for (int at = 0; at < region.size; at++) {
      int node = region.nodes[at];
      long value = zone.value(node);
      // The least noise only breaks ties.
      long noisy =
          value * scale
              + (long) ((value * scale * noise + scale / 256) * (2 * random.nextDouble() - 1));
      forest.addNode(zone.demand(node), noisy, zone.isAnchor(node));

      noisyBefore += anchorOf[node] == Solution.UNSERVED ? 0 : noisy;
    }
    region.span(forest, random.nextDouble() < FORGET ? FORGET * random.nextDouble() : 0);
    double allowance = -heat * StrictMath.log(1 - random.nextDouble());
    // Knowing the least that would be accepted lets the program give up early.
    long wanted = noisyBefore - (long) ((allowance + 0.5) * scale);
    boolean found = program.solve(wanted, traits.price() * scale, WIDTH) != TreeProgram.NOTHING;
    work += program.work();
    if (found) {
      accept();
    }
  }

  /** Mostly one with supply to spare, and half the time by how much. */
  private int pickIsland() {
    if (allSpare > 0 && random.nextBoolean()) {
      long watt = random.nextLong(allSpare);
      for (int anchor : anchors) {
        watt -= spare[anchor];
        if (watt < 0) {
          return anchor;
        }
      }
    }
    int at = random.nextInt(anchors.length);
    if (random.nextInt(5) > 0) {
      for (int tries = 0; tries < 4 * anchors.length && spare[anchors[at]] == 0; tries++) {
        at = random.nextInt(anchors.length);
      }
    }
    return anchors[at];
  }

  private void accept() {
    long unservedBefore = unservedValue;
    for (int at = 0; at < region.size; at++) {
      int node = region.nodes[at];
      int anchor =
          program.anchorOf(at) == Solution.UNSERVED
              ? Solution.UNSERVED
              : region.nodes[program.anchorOf(at)];
      if (anchor != anchorOf[node]) {
        book(node, -1);
        anchorOf[node] = anchor;
        book(node, 1);
        if (!isChanged[node]) {
          isChanged[node] = true;
          changed[changedCount++] = node;
        }
      }
    }
    gain += unservedBefore - unservedValue;
    if (gain >= bestGain) {
      bestGain = gain;
      for (; changedCount > 0; changedCount--) {
        int node = changed[changedCount - 1];
        best[node] = anchorOf[node];
        isChanged[node] = false;
      }
    }
  }

  /** Enters the node in the running totals, or with a sign of -1 takes it out. */
  private void book(int node, int sign) {
    if (anchorOf[node] == Solution.UNSERVED) {
      unservedValue += sign * zone.value(node);
    } else {
      spare[anchorOf[node]] -= sign * zone.demand(node);
      allSpare -= sign * zone.demand(node);
    }
  }
}
