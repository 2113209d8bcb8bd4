package org.skerry.solver.util;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds the edges of a graph that lie on no cycle. */
public final class Bridges {
  private Bridges() {}

  /**
   * Edge e joins {@code ends[2e]} and {@code ends[2e + 1]}. An edge that is absent is no bridge.
   */
  public static boolean[] of(int nodes, int[] ends, IntPredicate present) {
    int edges = ends.length / 2;
    boolean[] bridge = new boolean[edges];
    int[] degree = new int[nodes];
    int[] edgeSum = new int[nodes];
    DisjointSets forest = new DisjointSets(nodes);
    for (int edge = 0; edge < edges; edge++) {
      bridge[edge] = present.test(edge) && forest.join(ends[2 * edge], ends[2 * edge + 1]);
      for (int end = 2 * edge; bridge[edge] && end < 2 * edge + 2; end++) {
        degree[ends[end]]++;
        edgeSum[ends[end]] ^= edge;
      }
    }
    int[] rank = peel(ends, degree, edgeSum);
    // Each node's nearest ancestor whose edge upwards is not yet known to be on a cycle.
    int[] top = IntStream.range(0, nodes).toArray();
    for (int edge :
        IntStream.range(0, edges).filter(e -> present.test(e) && !bridge[e]).toArray()) {
      int one = climb(top, ends[2 * edge]);
      int other = climb(top, ends[2 * edge + 1]);
      while (one != other) {
        int lower = rank[one] < rank[other] ? one : other;
        int up = edgeSum[lower];
        bridge[up] = false;
        top[lower] = ends[2 * up] ^ ends[2 * up + 1] ^ lower;
        one = climb(top, one);
        other = climb(top, other);
      }
    }
    return bridge;
  }

  /** Ranks the forest's nodes, children first, and leaves each one's edge upwards in its sum. */
  private static int[] peel(int[] ends, int[] degree, int[] edgeSum) {
    int[] rank = new int[degree.length];
    Arrays.fill(rank, Integer.MAX_VALUE);
    int peeled = 0;
    for (int tip = 0; tip < degree.length; tip++) {
      for (int node = tip; degree[node] == 1; ) {
        int edge = edgeSum[node];
        rank[node] = peeled++;
        degree[node] = 0;
        node ^= ends[2 * edge] ^ ends[2 * edge + 1];
        degree[node]--;
        edgeSum[node] ^= edge;
      }
    }
    return rank;
  }

  private static int climb(int[] top, int node) {
    int at = node;
    while (top[at] != at) {
      top[at] = top[top[at]];
      at = top[at];
    }
    return at;
  }
}
