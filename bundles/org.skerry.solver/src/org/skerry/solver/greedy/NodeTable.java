package org.skerry.solver.greedy;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntConsumer;
import org.skerry.solver.Problem;

/**
 * All that a step needs of a node, side by side in memory: on a large graph the greedy's time goes
 * into cache misses. That includes the islands beside each free node.
 */
final class NodeTable {
  // A row's columns. Beyond its first two islands, a node has a linked list; link 0 ends one.
  private static final int DEMAND_HIGH = 0;
  private static final int DEMAND_LOW = 1;
  private static final int FIRST_ARC = 2;
  private static final int ARC_END = 3;
  private static final int OWNER = 4;
  private static final int FIRST_BESIDE = 5;
  private static final int SECOND_BESIDE = 6;
  private static final int MORE_BESIDE = 7;
  private static final int ROW = 8;

  private static final int NOBODY = -1;

  /** Above this degree, a node's list of islands is too long to scan. */
  private static final int HUB_DEGREE = 32;

  private final int[] rows;

  /** A bit a node: it is asked most often, and so stays in the cache. */
  private final long[] claimed;

  private final Set<Long> hubLinks = new HashSet<>();
  private int[] links = new int[1024];
  private int linkEnd = 2;

  NodeTable(Problem problem) {
    claimed = new long[problem.nodeCount() / 64 + 1];
    rows = new int[Math.multiplyExact(ROW, problem.nodeCount())];
    for (int node = 0; node < problem.nodeCount(); node++) {
      int row = ROW * node;
      rows[row + DEMAND_HIGH] = (int) (problem.demand(node) >> 32);
      rows[row + DEMAND_LOW] = (int) problem.demand(node);
      rows[row + FIRST_ARC] = problem.firstArc(node);
      rows[row + ARC_END] = problem.firstArc(node + 1);

      rows[row + FIRST_BESIDE] = NOBODY;
      rows[row + SECOND_BESIDE] = NOBODY;
    }
  }

  long demand(int node) {
    return (long) rows[ROW * node + DEMAND_HIGH] << 32
        | Integer.toUnsignedLong(rows[ROW * node + DEMAND_LOW]);
  }

  int firstArc(int node) {
    return rows[ROW * node + FIRST_ARC];
  }

  int arcEnd(int node) {
    return rows[ROW * node + ARC_END];
  }

  boolean isFree(int node) {
    return (claimed[node >> 6] & 1L << node) == 0;
  }

  int owner(int node) {
    return rows[ROW * node + OWNER];
  }

  void claim(int node, int island) {
    rows[ROW * node + OWNER] = island;
    claimed[node >> 6] |= 1L << node;
  }

  /** Notes that the island is beside the node, and returns whether that is news. */
  boolean putBeside(int node, int island) {
    int row = ROW * node;
    for (int column = row + FIRST_BESIDE; column <= row + SECOND_BESIDE; column++) {
      if (rows[column] == NOBODY || rows[column] == island) {
        boolean news = rows[column] == NOBODY;
        rows[column] = island;
        return news;
      }
    }
    boolean isHub = arcEnd(node) - firstArc(node) > HUB_DEGREE;
    if (isHub
        ? !hubLinks.add((long) node * rows.length + island)
        : isLinked(rows[row + MORE_BESIDE], island)) {
      return false;
    }
    if (linkEnd == links.length) {
      links = Arrays.copyOf(links, 2 * linkEnd);
    }
    links[linkEnd] = island;
    links[linkEnd + 1] = rows[row + MORE_BESIDE];
    rows[row + MORE_BESIDE] = linkEnd;
    linkEnd += 2;
    return true;
  }

  private boolean isLinked(int first, int island) {
    int link = first;
    while (link != 0 && links[link] != island) {
      link = links[link + 1];
    }
    return link != 0;
  }

  void forEachBeside(int node, IntConsumer action) {
    int row = ROW * node;
    for (int column = row + FIRST_BESIDE;
        column <= row + SECOND_BESIDE && rows[column] != NOBODY;
        column++) {
      action.accept(rows[column]);
    }
    for (int link = rows[row + MORE_BESIDE]; link != 0; link = links[link + 1]) {
      action.accept(links[link]);
    }
  }
}
