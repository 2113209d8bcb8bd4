package org.skerry.solver.util;

import java.util.Arrays;

/** Union-find over the numbers below a size. */
public final class DisjointSets {
  private final int[] parent;

  public DisjointSets(int size) {
    parent = new int[size];
    Arrays.setAll(parent, member -> member);
  }

  /** The lowest member of the set. */
  public int find(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Returns whether they were apart. */
  public boolean join(int one, int other) {
    int first = find(one);
    int second = find(other);
    parent[Math.max(first, second)] = Math.min(first, second);
    return first != second;
  }
}
