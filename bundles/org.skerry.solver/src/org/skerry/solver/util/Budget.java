package org.skerry.solver.util;

import java.util.function.BooleanSupplier;

/** Steps that may be spent. Counting steps, not seconds, keeps a proof repeatable. */
public final class Budget {
  private final BooleanSupplier stop;
  private long left;

  public Budget(long steps, BooleanSupplier stop) {
    left = steps;
    this.stop = stop;
  }

  /** Returns whether work may go on. */
  public boolean spend(long steps) {
    // Asks the clock about once in 65,000 steps.
    boolean due = left >> 16 != (left - steps) >> 16;
    left = due && stop.getAsBoolean() ? 0 : Math.max(0, left - steps);
    return left > 0;
  }

  public long left() {
    return left;
  }
}
