package org.skerry.solver.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.skerry.solver.Problem;
import org.skerry.solver.Solution;
import org.skerry.solver.tree.TreeProgram;
import org.skerry.solver.util.Traits;

/**
 * Lets the islands of a zone overlap, and has them bid for the nodes that they share, as routers do
 * for wires on a chip. Each island in turn takes its best shape under the current tolls, and the
 * toll of a contested node rises until all but one give way. This finds tight packings that moves
 * between valid solutions reach only slowly.
 */
final class Negotiation {
  /** The least first step of a rent, as a share of a node's mean value. */
  private static final double LEAST_STEP = 0.002;

  /**
   * The step grows by this over the run, and as much again in its last fifth to force an agreement.
   */
  private static final double ESCALATION = 5;

  /** The share of a step by which the rent of an unwanted node falls. */
  private static final double FALL = 0.1;

  /** What is left of the rents after an agreement, so that bidding starts again. */
  private static final double EASE = 0.8;

  private static final double MEMORY = 0.2;
  private static final int SMALL_ZONE = 600;

  private final Problem zone;
  private final Traits traits;
  private final SplittableRandom random;
  private final IslandFinder finder;
  private final int[] anchors;
  private final int[][] islands;
  private final int[] sizes;
  private final long[] spare;
  private final int[] holders;
  private final double[] rent;
  private final double[] toll;
  private final double firstStep;

  /** The share of its rent that a node costs even when nobody holds it. */
  private final double memory;

  private double step;
  private int moves;

  /** Of the nodes that some island holds, each counted once. */
  private long heldValue;

  private int[] best;
  private long bestValue = -1;

  Negotiation(
      Problem zone, int[] start, Traits traits, TreeProgram program, SplittableRandom random) {
    this.zone = zone;
    this.traits = traits;
    this.random = random;
    anchors = zone.anchors();
    islands = new int[anchors.length][8];
    sizes = new int[anchors.length];
    spare = new long[anchors.length];
    holders = new int[start.length];
    rent = new double[start.length];
    toll = new double[start.length];
    // A small zone gets many tries, so each goes about it differently.
    boolean bold = start.length <= SMALL_ZONE && random.nextInt(5) > 0;
    firstStep =
        traits.meanValue() * LEAST_STEP * StrictMath.pow(bold ? 30 : 6, random.nextDouble());
    memory = bold ? MEMORY * random.nextDouble() : MEMORY;
    boolean afresh = bold && random.nextInt(3) == 0;
    finder =
        new IslandFinder(
            zone, traits, toll, program, random, 1.4 + (bold ? random.nextDouble() : 0));
    best = start;
    Arrays.setAll(spare, island -> -zone.demand(anchors[island]));
    for (int node = 0; node < start.length; node++) {
      if (!afresh && start[node] != Solution.UNSERVED && !zone.isAnchor(node)) {
        hold(Arrays.binarySearch(anchors, start[node]), node);
      }
    }
  }

  /** Returns the best valid state that it passed through, which may be worse than the start. */
  int[] run(int mostMoves, long enough, DoubleSupplier timeUsed, BooleanSupplier stop) {

    boolean perfect = false;
    double done = 0;
    while (done < 1 && !perfect && bestValue < enough) {

      step = firstStep * StrictMath.pow(ESCALATION, done + Math.max(0, 5 * done - 4));
      if (!takeTurns(stop)) {
        break;
      }
      // Short of time it hurries, since an unfinished negotiation is worth little.
      done = Math.max((double) moves / mostMoves, timeUsed.getAsDouble());
      boolean agreed = raiseRents() == 0;
      if (heldValue > bestValue && (agreed || done > 0.25)) {
        keepIfBetter();
      }
      perfect =
          agreed && traits.valueIsDemand() && Arrays.stream(spare).allMatch(unused -> unused == 0);
      for (int node = 0; agreed && node < rent.length; node++) {
        rent[node] *= EASE;
      }
    }
    return best;
  }

  /** Returns whether to go on. */
  private boolean takeTurns(BooleanSupplier stop) {
    for (int turn = 0; turn < anchors.length; turn++) {
      int island = random.nextInt(anchors.length);
      if (isRestless(island) || isContested(island)) {
        if ((moves & 15) == 0 && stop.getAsBoolean()) {
          return false;
        }
        reshape(island);
      }
    }
    return true;
  }

  int moves() {
    return moves;
  }

  long work() {
    return finder.work;
  }

  /** Supply to spare matters only when it is worth about a bid. */
  private boolean isRestless(int island) {
    return !traits.valueIsDemand()
        || spare[island] > 0
            && random.nextDouble() < 0.02 + spare[island] * traits.price() / (10 * step);
  }

  private boolean isContested(int island) {
    for (int at = 0; at < sizes[island]; at++) {
      if (holders[islands[island][at]] > 1) {
        return true;
      }
    }
    return false;
  }

  private void reshape(int island) {
    moves++;
    for (int at = 0; at < sizes[island]; at++) {
      int node = islands[island][at];
      heldValue -= --holders[node] == 0 ? zone.value(node) : 0;
      updateToll(node);
    }
    finder.improve(anchors[island], islands[island], sizes[island], step);
    sizes[island] = 0;
    spare[island] = -zone.demand(anchors[island]);
    for (int at = 0; at < finder.foundSize; at++) {
      hold(island, finder.found[at]);
    }
  }

  private void hold(int island, int node) {
    if (sizes[island] == islands[island].length) {
      islands[island] = Arrays.copyOf(islands[island], 2 * sizes[island]);
    }
    islands[island][sizes[island]++] = node;
    spare[island] -= zone.demand(node);
    heldValue += holders[node]++ == 0 ? zone.value(node) : 0;
    updateToll(node);
  }

  private void updateToll(int node) {
    toll[node] = (step + rent[node]) * holders[node] + memory * rent[node];
  }

  /** Returns how many nodes are contested. */
  private int raiseRents() {
    int contested = 0;
    for (int node = 0; node < rent.length; node++) {
      if (holders[node] > 1) {
        contested++;
        rent[node] += step;
      } else if (holders[node] == 0) {
        rent[node] = Math.max(0, rent[node] - FALL * step);
      }
      updateToll(node);
    }
    finder.work += rent.length;
    return contested;
  }

  /**
   * Makes the state valid: each island keeps what it reaches through nodes that are not yet taken.
   */
  private void keepIfBetter() {
    int[] anchorOf = new int[holders.length];
    Arrays.fill(anchorOf, Solution.UNSERVED);
    int[] wantedBy = anchorOf.clone();
    int[] reached = new int[holders.length];
    long value = 0;
    for (int island = 0; island < anchors.length; island++) {
      for (int at = 0; at < sizes[island]; at++) {
        wantedBy[islands[island][at]] = anchors[island];
      }
      value += claim(anchors[island], wantedBy, anchorOf, reached);
    }
    if (value > bestValue) {
      bestValue = value;
      best = anchorOf;
    }
    finder.work += 4L * holders.length;
  }

  private long claim(int anchor, int[] wantedBy, int[] anchorOf, int[] reached) {
    int count = 0;
    reached[count++] = anchor;
    anchorOf[anchor] = anchor;
    long demand = zone.demand(anchor);
    long value = 0;
    for (int at = 0; at < count; at++) {
      for (int arc = zone.firstArc(reached[at]); arc < zone.firstArc(reached[at] + 1); arc++) {
        int next = zone.target(arc);
        if (wantedBy[next] == anchor && anchorOf[next] == Solution.UNSERVED) {
          anchorOf[next] = anchor;
          reached[count++] = next;
          demand += zone.demand(next);
          value += zone.value(next);
        }
      }
    }
    // It may have lost a node that generates.
    while (demand > 0) {
      int node = reached[--count];
      anchorOf[node] = Solution.UNSERVED;
      demand -= zone.demand(node);
      value -= zone.value(node);
    }
    return value;
  }
}
