package org.skerry.solver.generate;

import java.util.Random;

/** Random orders. */
final class Shuffle {
  private Shuffle() {}

  /** The numbers below {@code size}. */
  static int[] of(int size, Random random) {
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      int other = random.nextInt(i + 1);
      order[i] = order[other];
      order[other] = i;
    }
    return order;
  }
}
