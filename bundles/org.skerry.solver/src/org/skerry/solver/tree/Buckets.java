package org.skerry.solver.tree;

import java.util.Arrays;

/** Sums of two fronts, sorted into buckets of demand that each keep their pair of most merit. */
final class Buckets {
  private static final long EMPTY = Long.MIN_VALUE;

  private long[] merit = new long[0];
  private long[] pair = new long[0];
  private long[] innerMerit = new long[0];
  private long lowest;
  private int shift;
  private double price;

  /** A bucket spans 2 to the power of {@code newShift} watts. */
  void clear(int slots, long newLowest, int newShift, double newPrice) {
    if (slots > merit.length) {
      merit = new long[2 * slots];
      pair = new long[2 * slots];
    }
    Arrays.fill(merit, 0, slots, EMPTY);
    lowest = newLowest;
    shift = newShift;
    price = newPrice;
  }

  void scatter(Entries pool, long outer, long inner, long mostDemand) {
    long[] demands = pool.demand;
    int first = Fronts.first(inner);
    int end = Fronts.end(inner);
    if (end - first > innerMerit.length) {
      innerMerit = new long[2 * (end - first)];
    }
    for (int j = first; j < end; j++) {
      innerMerit[j - first] = meritOf(pool, j);
    }
    for (int i = Fronts.first(outer); i < Fronts.end(outer); i++) {
      while (end > first && demands[i] + demands[end - 1] > mostDemand) {
        end--;
      }
      long offset = demands[i] - lowest;
      long outerMerit = meritOf(pool, i);
      for (int j = first; j < end; j++) {
        int slot = (int) ((offset + demands[j]) >> shift);
        if (outerMerit + innerMerit[j - first] > merit[slot]) {
          merit[slot] = outerMerit + innerMerit[j - first];
          pair[slot] = (long) i << 32 | j;
        }
      }
    }
  }

  private long meritOf(Entries pool, int entry) {
    return pool.value[entry] - (long) (price * pool.demand[entry]);
  }

  boolean isFilled(int slot) {
    return merit[slot] != EMPTY;
  }

  int left(int slot) {
    return (int) (pair[slot] >> 32);
  }

  int right(int slot) {
    return (int) pair[slot];
  }
}
