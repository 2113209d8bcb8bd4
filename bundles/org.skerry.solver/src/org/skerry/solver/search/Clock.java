package org.skerry.solver.search;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;

/** The time that a round may take. */
record Clock(boolean repeatable, DoubleSupplier secondsLeft, BooleanSupplier cancelled) {
  boolean mustStop() {
    return cancelled.getAsBoolean() || secondsLeft.getAsDouble() <= 0;
  }

  /**
   * How much of this share of the time now left has gone, from 0 to 1. Always 0 in a repeatable
   * run.
   */
  DoubleSupplier timer(double share) {
    double atStart = secondsLeft.getAsDouble();
    return () ->
        repeatable ? 0 : (atStart - secondsLeft.getAsDouble()) / (share * Math.max(1e-9, atStart));
  }

  Clock orWhen(BooleanSupplier stopped) {
    return new Clock(
        repeatable, secondsLeft, () -> stopped.getAsBoolean() || cancelled.getAsBoolean());
  }
}
