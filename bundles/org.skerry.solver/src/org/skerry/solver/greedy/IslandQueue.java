package org.skerry.solver.greedy;

import java.util.Arrays;

/** The islands that have candidates, the preferred one first; ties go to the lowest island. */
final class IslandQueue {
  private static final int ABSENT = -1;

  private final Heuristic rule;
  private final int[] position;

  // By position in the heap, so that comparing needs no look-up.
  private final int[] island;
  private final long[] supply;
  private final int[] candidates;
  private int size;

  IslandQueue(int islands, Heuristic rule) {
    this.rule = rule;
    position = new int[islands];
    Arrays.fill(position, ABSENT);
    island = new int[islands];
    supply = new long[islands];
    candidates = new int[islands];
  }

  boolean isEmpty() {
    return size == 0;
  }

  int best() {
    return island[0];
  }

  void update(int which, long remaining, int count) {
    int at = position[which];
    if (count > 0) {
      settle(at == ABSENT ? size++ : at, which, remaining, count);
    } else if (at != ABSENT) {
      position[which] = ABSENT;
      if (at != --size) {
        settle(at, island[size], supply[size], candidates[size]);
      }
    }
  }

  private void settle(int hole, int which, long remaining, int count) {
    int at = hole;
    while (at > 0 && !precedes((at - 1) / 2, which, remaining, count)) {
      at = move((at - 1) / 2, at);
    }
    for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size
          && precedes(child + 1, island[child], supply[child], candidates[child])) {
        child++;
      }
      if (!precedes(child, which, remaining, count)) {
        break;
      }
      at = move(child, at);
    }
    put(at, which, remaining, count);
  }

  private boolean precedes(int at, int which, long remaining, int count) {
    int order = rule.compare(supply[at], candidates[at], remaining, count);
    return order > 0 || order == 0 && island[at] < which;
  }

  private int move(int from, int to) {
    put(to, island[from], supply[from], candidates[from]);
    return from;
  }

  private void put(int at, int which, long remaining, int count) {
    island[at] = which;
    supply[at] = remaining;
    candidates[at] = count;
    position[which] = at;
  }
}
