package org.skerry.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.skerry.solver.Problem;
import org.skerry.solver.Solution;
import org.skerry.solver.util.Shuffle;

/**
 * Deals out the zones of a pass, a round at a time. It goes through the islands that could gain, in
 * random order, and grows a zone around each that no zone of the pass has held. Nothing here
 * depends on the number of threads.
 */
final class Zoning {
  /** A zone takes in no more islands once it has this many nodes, and at least a few islands. */
  private static final int ZONE_NODES = 4000;

  private static final int FEWEST_ISLANDS = 4;
  private static final int SMALL_ZONE = 500;
  private static final int FREE_NODES = 400;

  private static final int MOST_PER_ROUND = 64;

  private final Problem problem;
  private final Incumbent incumbent;
  private final SplittableRandom random;
  private final int[] anchors;
  private final int[] heldInPass;
  private final int[] takenInRound;
  private final int[] zone;
  private final int[] border;
  private int[] order = new int[0];
  private int next;
  private int passes;
  private int round;
  private int size;
  private int borderSize;

  Zoning(Incumbent incumbent, long seed) {
    this.incumbent = incumbent;
    problem = incumbent.problem;
    random = new SplittableRandom(seed);
    anchors = problem.anchors();
    heldInPass = new int[problem.nodeCount()];
    takenInRound = new int[problem.nodeCount()];
    zone = new int[problem.nodeCount()];
    border = new int[2 * problem.edgeCount() + 1];
  }

  void startPass() {
    passes++;
    order = Shuffle.of(anchors.length, new Random(random.nextLong()));
    next = 0;
  }

  /** Disjoint zones, or rivals on the same one. Empty when the pass is over. */
  List<Episode> nextRound(Pass pass) {
    round++;
    List<Episode> episodes = new ArrayList<>();
    while (next < order.length && episodes.size() < MOST_PER_ROUND) {
      int seed = anchors[order[next++]];
      if (heldInPass[seed] != passes && incumbent.couldGain(seed)) {
        episodes.add(episodeAround(seed, pass));
      }
    }
    // Where the graph has room for few zones, rivals keep the threads busy; the best of them wins.
    episodes.sort(Comparator.comparingInt(episode -> -episode.mostMoves));
    long all = episodes.stream().mapToLong(episode -> episode.mostMoves).sum();
    if (!episodes.isEmpty() && episodes.get(0).mostMoves > 0.7 * all) {
      int rivals = episodes.get(0).nodes.length > SMALL_ZONE ? 1 : 3;
      for (int i = 0; i < rivals; i++) {
        episodes.add(1, episodes.get(0).rival(random.nextLong()));
      }
    }
    return episodes;
  }

  /** Grows outwards from the seed, a whole island or one free node at a time. */
  private Episode episodeAround(int seed, Pass pass) {
    size = 0;
    borderSize = 0;
    border[borderSize++] = seed;
    int islands = 0;
    int gainers = 0;
    int free = 0;
    for (int at = 0; at < borderSize; at++) {
      int node = border[at];
      int anchor = incumbent.anchorOf[node];
      boolean full =
          islands >= pass.zoneIslands() || size >= ZONE_NODES && islands >= FEWEST_ISLANDS;
      if (takenInRound[node] == round) {
        continue;
      }
      if (anchor == Solution.UNSERVED
          && free < (full ? size / 2 : FREE_NODES + 2 * (size - free))) {
        free++;
        flood(node);
      } else if (anchor != Solution.UNSERVED && !full) {
        islands++;
        gainers += incumbent.couldGain(anchor) ? 1 : 0;
        heldInPass[anchor] = passes;
        flood(node);
      }
    }
    // A few islands with supply to spare may need all the others to move.
    double weight = Math.max(Math.max(gainers, islands / 2.0), 3);
    return new Episode(
        Arrays.copyOf(zone, size),
        pass.method(),
        (int) Math.ceil(pass.effort() * weight),
        random.nextLong());
  }

  private void flood(int start) {
    int anchor = incumbent.anchorOf[start];
    takenInRound[start] = round;
    zone[size++] = start;
    for (int at = size - 1; at < size; at++) {
      for (int arc = problem.firstArc(zone[at]); arc < problem.firstArc(zone[at] + 1); arc++) {
        int beside = problem.target(arc);
        if (takenInRound[beside] != round
            && anchor != Solution.UNSERVED
            && incumbent.anchorOf[beside] == anchor) {
          takenInRound[beside] = round;
          zone[size++] = beside;
        } else if (takenInRound[beside] != round) {
          border[borderSize++] = beside;
        }
      }
    }
  }
}
