package org.skerry.solver.tree;

import java.util.Arrays;

/**
 * Partial solutions, in columns: the net demand of the component that is still open, the value so
 * far, and the two entries that it was made from.
 */
final class Entries {
  long[] demand = new long[256];
  long[] value = new long[256];
  int[] left = new int[256];
  int[] right = new int[256];
  int size;

  void reserve(int more) {
    if (size + more > demand.length) {
      int capacity = Math.max(size + more, demand.length + demand.length / 2);
      demand = Arrays.copyOf(demand, capacity);
      value = Arrays.copyOf(value, capacity);
      left = Arrays.copyOf(left, capacity);
      right = Arrays.copyOf(right, capacity);
    }
  }

  /** There must be room. */
  void add(long newDemand, long newValue, int newLeft, int newRight) {
    set(size++, newDemand, newValue, newLeft, newRight);
  }

  void set(int at, long newDemand, long newValue, int newLeft, int newRight) {
    demand[at] = newDemand;
    value[at] = newValue;
    left[at] = newLeft;
    right[at] = newRight;
  }

  void copy(Entries from, int entry) {
    add(from.demand[entry], from.value[entry], from.left[entry], from.right[entry]);
  }
}
