package org.skerry.solver.util;

import java.util.Arrays;

/** Nodes by key: the largest key first, and among equals the lowest node. */
public class NodeHeap {
  /** Key and node side by side, so that a step touches one cache line. */
  private long[] slots = new long[16];

  private int end;

  public boolean isEmpty() {
    return end == 0;
  }

  public void clear() {
    end = 0;
  }

  public long topKey() {
    return slots[0];
  }

  public int topNode() {
    return (int) slots[1];
  }

  public void push(long key, int node) {
    if (end == slots.length) {
      slots = Arrays.copyOf(slots, 2 * end);
    }
    int at = end;
    end += 2;
    while (at > 0) {
      int parent = (at - 2) >> 2 << 1;
      if (precedes(parent, key, node)) {
        break;
      }
      put(at, slots[parent], slots[parent + 1]);
      at = parent;
    }
    put(at, key, node);
  }

  public int pop() {
    int top = topNode();
    end -= 2;
    long key = slots[end];
    long node = slots[end + 1];
    int at = 0;
    for (int child = 2; child < end; child = 2 * at + 2) {
      if (child + 2 < end && precedes(child + 2, slots[child], slots[child + 1])) {
        child += 2;
      }
      if (!precedes(child, key, node)) {
        break;
      }
      put(at, slots[child], slots[child + 1]);
      at = child;
    }
    put(at, key, node);
    return top;
  }

  private boolean precedes(int slot, long key, long node) {
    return slots[slot] > key || slots[slot] == key && slots[slot + 1] < node;
  }

  private void put(int slot, long key, long node) {
    slots[slot] = key;
    slots[slot + 1] = node;
  }
}
