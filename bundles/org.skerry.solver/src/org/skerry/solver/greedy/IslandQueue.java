package org.skerry.solver.greedy;

import java.util.Arrays;

/** The islands that have candidates, the preferred one first; ties go to the lowest island. */
final class IslandQueue {
  private static final int ABSENT = -1;

  /** Four children side by side halve the depth, and with it the cache misses. */
  private static final int CHILDREN = 4;

  private final Heuristic rule;
  private final int[] position;

  /** Two numbers a place: the supply, then the count of candidates and the island in one. */
  private final long[] heap;

  private int size;

  IslandQueue(int islands, Heuristic rule) {
    this.rule = rule;
    position = new int[islands];
    Arrays.fill(position, ABSENT);
    heap = new long[2 * islands];
  }

  boolean isEmpty() {
    return size == 0;
  }

  int best() {
    return (int) heap[1];
  }

  void update(int island, long supply, int candidates) {
    int at = position[island];
    if (candidates > 0) {
      settle(at == ABSENT ? size++ : at, supply, (long) candidates << 32 | island);
    } else if (at != ABSENT) {
      position[island] = ABSENT;
      if (at != --size) {
        settle(at, heap[2 * size], heap[2 * size + 1]);
      }
    }
  }

  private void settle(int hole, long supply, long tag) {
    int at = hole;
    while (at > 0 && !precedes((at - 1) / CHILDREN, supply, tag)) {
      at = move((at - 1) / CHILDREN, at);
    }
    for (int first = CHILDREN * at + 1; first < size && at >= hole; first = CHILDREN * at + 1) {
      int best = first;
      for (int child = first + 1; child < Math.min(size, first + CHILDREN); child++) {
        best = precedes(child, heap[2 * best], heap[2 * best + 1]) ? child : best;
      }
      if (!precedes(best, supply, tag)) {
        break;
      }
      at = move(best, at);
    }
    put(at, supply, tag);
  }

  private boolean precedes(int at, long supply, long tag) {
    int order = rule.compare(heap[2 * at], heap[2 * at + 1] >> 32, supply, tag >> 32);
    return order > 0 || order == 0 && (int) heap[2 * at + 1] < (int) tag;
  }

  private int move(int from, int to) {
    put(to, heap[2 * from], heap[2 * from + 1]);
    return from;
  }

  private void put(int at, long supply, long tag) {
    heap[2 * at] = supply;
    heap[2 * at + 1] = tag;
    position[(int) tag] = at;
  }
}
