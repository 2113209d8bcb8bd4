package org.skerry.solver.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.skerry.solver.Problem;
import org.skerry.solver.Solution;
import org.skerry.solver.tree.Forest;

/**
 * The neighbourhood of one move: a few islands of a zone that touch, and free nodes around them.
 */
final class Region {
  private static final int OUTSIDE = -1;

  private final Problem zone;
  private final int[] anchorOf;
  private final SplittableRandom random;

  final int[] nodes;
  int size;

  /** A node's place in {@code nodes}. */
  private final int[] place;

  private final int[] border;
  private int borderSize;

  /** Both places of each edge; those to keep fill it from the front, the others from the back. */
  private final long[] edges;

  Region(Problem zone, int[] anchorOf, SplittableRandom random) {
    this.zone = zone;
    this.anchorOf = anchorOf;
    this.random = random;
    nodes = new int[zone.nodeCount()];
    place = new int[zone.nodeCount()];
    Arrays.fill(place, OUTSIDE);
    border = new int[2 * zone.edgeCount()];
    edges = new long[zone.edgeCount()];
  }

  void grow(int seed, int islands, int freeNodes) {
    for (int at = 0; at < size; at++) {
      place[nodes[at]] = OUTSIDE;
    }
    size = 0;
    borderSize = 0;
    flood(seed);
    int moreIslands = islands - 1;
    int moreFree = freeNodes;
    while (borderSize > 0 && moreIslands + moreFree > 0) {
      int pick = below(borderSize);
      int node = border[pick];
      border[pick] = border[--borderSize];
      if (place[node] == OUTSIDE && anchorOf[node] == Solution.UNSERVED && moreFree > 0) {
        moreFree--;
        flood(node);
      } else if (place[node] == OUTSIDE && anchorOf[node] != Solution.UNSERVED && moreIslands > 0) {
        moreIslands--;
        flood(node);
      }
    }
  }

  /** Takes in a free node, or the whole island of a served one, its anchor first. */
  private void flood(int start) {
    int anchor = anchorOf[start];
    add(anchor == Solution.UNSERVED ? start : anchor);
    for (int at = size - 1; at < size; at++) {
      int node = nodes[at];
      for (int arc = zone.firstArc(node); arc < zone.firstArc(node + 1); arc++) {
        int next = zone.target(arc);
        if (place[next] == OUTSIDE && anchor != Solution.UNSERVED && anchorOf[next] == anchor) {
          add(next);
        } else if (place[next] == OUTSIDE) {
          border[borderSize++] = next;
        }
      }
    }
  }

  private void add(int node) {
    place[node] = size;
    nodes[size++] = node;
  }

  /**
   * Joins the forest's nodes by a random spanning tree. Edges inside today's islands go first, so
   * that those islands stay possible, except for a share of them that is forgotten.
   */
  void span(Forest forest, double forgotten) {
    int kept = 0;
    int others = edges.length;
    int threshold = (int) (forgotten * Integer.MAX_VALUE);
    for (int at = 0; at < size; at++) {
      int node = nodes[at];
      for (int arc = zone.firstArc(node); arc < zone.firstArc(node + 1); arc++) {
        int next = zone.target(arc);
        if (place[next] > at) {
          boolean inside = anchorOf[node] == anchorOf[next] && anchorOf[node] != Solution.UNSERVED;
          edges[
                  inside && (threshold == 0 || random.nextInt() >>> 1 >= threshold)
                      ? kept++
                      : --others] =
              (long) at << 32 | place[next];
        }
      }
    }
    joinShuffled(forest, 0, kept);
    joinShuffled(forest, others, edges.length);
  }

  private void joinShuffled(Forest forest, int from, int to) {
    for (int end = to; end > from; end--) {
      int pick = from + below(end - from);
      forest.join((int) (edges[pick] >> 32), (int) edges[pick]);
      edges[pick] = edges[end - 1];
    }
  }

  /** Faster than the generator's own bounded draw, which divides. */
  private int below(int bound) {
    return (int) ((random.nextLong() >>> 32) * bound >>> 32);
  }
}
