package org.skerry.solver.tree;

import java.util.Arrays;

/** A forest of anchors and demand nodes, to be filled, rooted and cleared again and again. */
public final class Forest {
  int size;
  long[] demand = new long[0];
  long[] value = new long[0];
  boolean[] anchor = new boolean[0];

  /** After {@link #root}: the nodes that an anchor can reach, parents before children. */
  int[] order = new int[0];

  int reached;
  int[] parent = new int[0];

  /** A node's children are {@code order[firstChild]} up to {@code order[childEnd]}. */
  int[] firstChild = new int[0];

  int[] childEnd = new int[0];

  private int[] firstArc = new int[0];
  private int[] nextArc = new int[0];
  private int[] target = new int[0];
  private int arcs;

  /** Empties it, with room for so many nodes. */
  public void clear(int room) {
    if (room > demand.length) {
      demand = new long[room];
      value = new long[room];
      anchor = new boolean[room];
      order = new int[room];
      parent = new int[room];
      firstChild = new int[room];
      childEnd = new int[room];
      firstArc = new int[room];
      nextArc = new int[2 * room];
      target = new int[2 * room];
    }
    size = 0;
    arcs = 0;
  }

  /** Nodes are numbered from 0 as they come. */
  public void addNode(long nodeDemand, long nodeValue, boolean isAnchor) {
    demand[size] = nodeDemand;
    value[size] = nodeValue;
    anchor[size] = isAnchor;
    parent[size] = size;
    firstArc[size++] = -1;
  }

  /** Adds the edge unless it would close a cycle, and returns whether it did. */
  public boolean join(int one, int other) {
    int first = top(one);
    int second = top(other);
    if (first == second) {
      return false;
    }
    parent[first] = second;
    link(one, other);
    link(other, one);
    return true;
  }

  /** Until the forest is rooted, {@code parent} holds its disjoint sets. */
  private int top(int node) {
    int at = node;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  private void link(int from, int to) {
    target[arcs] = to;
    nextArc[arcs] = firstArc[from];
    firstArc[from] = arcs++;
  }

  /** Hangs each tree from its first anchor, whose parent is -1. */
  void root() {
    Arrays.fill(firstChild, 0, size, -1);
    reached = 0;
    for (int root = 0; root < size; root++) {
      if (anchor[root] && firstChild[root] < 0) {
        parent[root] = -1;
        order[reached++] = root;
        for (int at = reached - 1; at < reached; at++) {
          adopt(order[at]);
        }
      }
    }
  }

  private void adopt(int node) {
    firstChild[node] = reached;
    for (int arc = firstArc[node]; arc >= 0; arc = nextArc[arc]) {
      if (target[arc] != parent[node]) {
        parent[target[arc]] = node;
        order[reached++] = target[arc];
      }
    }
    childEnd[node] = reached;
  }
}
