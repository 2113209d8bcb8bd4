package org.skerry.solver.util;

import java.util.Random;

/** Random orders. */
public final class Shuffle {
  private Shuffle() {}

  /** The numbers below {@code size}. */
  public static int[] of(int size, Random random) {
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      int other = random.nextInt(i + 1);
      order[i] = order[other];
      order[other] = i;
    }
    return order;
  }
}
