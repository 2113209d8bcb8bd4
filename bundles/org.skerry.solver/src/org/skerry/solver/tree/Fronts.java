package org.skerry.solver.tree;

import org.skerry.solver.util.Budget;

/**
 * Pareto fronts: runs of entries in which demand and value both rise. A front is a {@code long}
 * that packs its first entry and its end, so that handling one allocates nothing.
 */
final class Fronts {
  static final long EMPTY = 0;

  /** In {@code left}: the entry is one node alone, and {@code right} is that node. */
  static final int NODE = -1;

  /** In {@code left}: the entry is a subtree that is cut off and solved on its own. */
  static final int CUT = -2;

  private static final int MAX_BUCKETS = 1 << 22;
  private static final int MAX_ENTRIES = 6_000_000;
  private static final long NONE = Long.MIN_VALUE;

  final Entries pool = new Entries();

  /** The most entries that a front keeps. */
  private long width;

  /** What a watt is worth at least; an entry's merit is its value less its demand at this price. */
  private double price;

  private Budget budget;
  private boolean overflowed;

  boolean thinned;
  long work;

  private Entries merged = new Entries();
  private Entries spare = new Entries();
  private final Buckets buckets = new Buckets();
  private long mostDemand;
  private double leastMerit;

  Fronts(Budget budget) {
    this.budget = budget;
  }

  static int first(long front) {
    return (int) (front >> 32);
  }

  static int end(long front) {
    return (int) front;
  }

  static int size(long front) {
    return end(front) - first(front);
  }

  void reset(double newPrice, long newWidth, Budget newBudget) {
    price = newPrice;
    width = newWidth;
    budget = newBudget;
    overflowed = false;
    pool.size = 0;
    work = 0;
    thinned = false;
  }

  /** Out of time or memory: what was built since is incomplete. */
  boolean isSpent() {
    return budget.left() == 0 || overflowed || pool.size > MAX_ENTRIES;
  }

  /** Sets which entries the next fronts keep. */
  void limit(long demand, double merit) {
    mostDemand = demand;
    leastMerit = merit;
  }

  long node(int node, long demand, long value) {
    pool.reserve(1);
    pool.add(demand, value, NODE, node);
    return since(pool.size - 1);
  }

  /** The front with the further choice of cutting the subtree off for this value. */
  long orCut(long front, long value) {
    int start = pool.size;
    pool.reserve(size(front) + 1);
    int at = first(front);
    while (at < end(front)
        && (pool.demand[at] < 0 || pool.demand[at] == 0 && pool.value[at] > value)) {
      pool.copy(pool, at++);
    }
    if (pool.size == start || pool.value[pool.size - 1] < value) {
      pool.add(0, value, CUT, 0);
    }
    for (; at < end(front); at++) {
      if (pool.value[at] > value) {
        pool.copy(pool, at);
      }
    }
    charge(size(front));
    return since(start);
  }

  /** The best sums of an entry of {@code a} and one of {@code b}, or of {@code c} and {@code d}. */
  long sums(long a, long b, long c, long d) {
    long pairs = (long) size(a) * size(b) + (long) size(c) * size(d);
    long lowest = Math.min(lowest(a, b), lowest(c, d));
    if (pairs == 0 || lowest > mostDemand) {
      return EMPTY;
    }
    long span = Math.min(mostDemand, Math.max(highest(a, b), highest(c, d))) - lowest;
    int shift = 64 - Long.numberOfLeadingZeros(span / width);
    long slots = (span >> shift) + 1;
    long sweeps = Math.min(size(a), size(b)) + Math.min(size(c), size(d));
    long sweepCost = sweeps * Math.min(pairs, span + 1);
    if (sweeps > 2 && slots <= MAX_BUCKETS && (pairs + slots < sweepCost)) {
      charge(pairs + slots);
      return byBuckets(a, b, c, d, lowest, shift, (int) slots);
    }
    merged.size = 0;
    sweepAll(a, b);
    sweepAll(c, d);
    return keepMerged(lowest, shift);
  }

  /** The one best sum that has no net demand. */
  long bestSum(long a, long b) {
    int start = pool.size;
    pool.reserve(1);
    int j = end(b) - 1;
    for (int i = first(a); i < end(a); i++) {
      while (j >= first(b) && pool.demand[i] + pool.demand[j] > 0) {
        j--;
      }
      if (j >= first(b)
          && (pool.size == start || pool.value[i] + pool.value[j] > pool.value[start])) {
        pool.size = start;
        pool.add(pool.demand[i] + pool.demand[j], pool.value[i] + pool.value[j], i, j);
      }
    }
    charge(size(a) + size(b));
    return since(start);
  }

  private long lowest(long a, long b) {
    return size(a) == 0 || size(b) == 0
        ? Long.MAX_VALUE
        : pool.demand[first(a)] + pool.demand[first(b)];
  }

  private long highest(long a, long b) {
    return size(a) == 0 || size(b) == 0
        ? Long.MIN_VALUE
        : pool.demand[end(a) - 1] + pool.demand[end(b) - 1];
  }

  private void sweepAll(long a, long b) {
    long shorter = size(a) <= size(b) ? a : b;
    long longer = size(a) <= size(b) ? b : a;
    for (int entry = first(shorter); entry < end(shorter) && !isSpent(); entry++) {
      sweep(entry, longer);
    }
  }

  /** Merges the front, shifted by one entry, into what is merged so far. */
  private void sweep(int entry, long front) {
    Entries old = merged;
    Entries out = spare;
    out.size = 0;
    out.reserve(old.size + size(front));
    long best = NONE;
    int kept = 0;
    for (int at = first(front); at < end(front); at++) {
      long demand = pool.demand[at] + pool.demand[entry];
      long value = pool.value[at] + pool.value[entry];
      if (demand > mostDemand) {
        break;
      }
      for (;
          kept < old.size
              && (old.demand[kept] < demand
                  || old.demand[kept] == demand && old.value[kept] >= value);
          kept++) {
        best = keep(old, kept, out, best);
      }
      if (value > best && value - price * demand >= leastMerit) {
        out.add(demand, value, at, entry);
        best = value;
      }
    }
    for (; kept < old.size; kept++) {
      best = keep(old, kept, out, best);
    }
    charge(old.size + size(front));
    overflowed |= out.size > MAX_BUCKETS;
    merged = out;
    spare = old;
  }

  private static long keep(Entries from, int entry, Entries to, long best) {
    if (from.value[entry] <= best) {
      return best;
    }
    to.copy(from, entry);
    return from.value[entry];
  }

  private long keepMerged(long lowest, int shift) {
    int start = pool.size;
    pool.reserve(merged.size);
    boolean thin = merged.size > width;
    thinned |= thin;
    for (int at = 0; at < merged.size; at++) {
      int last = pool.size - 1;
      if (thin
          && last > start
          && (pool.demand[last] - lowest) >> shift == (merged.demand[at] - lowest) >> shift) {
        if (merged.value[at] - pool.value[last]
            <= price * (merged.demand[at] - pool.demand[last])) {
          continue;
        }
        pool.size--;
      }
      pool.copy(merged, at);
    }
    return since(start);
  }

  private long byBuckets(long a, long b, long c, long d, long lowest, int shift, int slots) {
    if (isSpent()) {
      return EMPTY;
    }
    buckets.clear(slots, lowest, shift, shift == 0 ? 0 : price);
    buckets.scatter(pool, a, b, mostDemand);
    buckets.scatter(pool, c, d, mostDemand);
    thinned |= shift > 0;
    int start = pool.size;
    pool.reserve(slots);
    long best = NONE;
    for (int slot = 0; slot < slots; slot++) {
      if (buckets.isFilled(slot)) {
        int i = buckets.left(slot);
        int j = buckets.right(slot);
        long demand = pool.demand[i] + pool.demand[j];
        long value = pool.value[i] + pool.value[j];
        if (value > best && value - price * demand >= leastMerit) {
          pool.add(demand, value, i, j);
          best = value;
        }
      }
    }
    return since(start);
  }

  private long since(int start) {
    return (long) start << 32 | pool.size;
  }

  private void charge(long steps) {
    work += steps;
    budget.spend(steps);
  }
}
