package org.skerry.planning;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.skerry.solver.Limits;
import org.skerry.solver.Progress;

/** Shares one time limit among the search, the repair and the hints. */
final class Timing {
  private static final int FEW_MOVES = 1000;

  private final long began = System.nanoTime();
  private final Limits limits;
  private final Progress progress;

  /** The share of the limit by which the work in hand must be done. */
  private double deadline = 1;

  Timing(Limits limits, Progress progress) {
    this.limits = limits;
    this.progress = progress;
  }

  double seconds() {
    return (System.nanoTime() - began) / 1e9;
  }

  void finishBy(double share) {
    deadline = share;
  }

  private double secondsLeft() {
    return deadline * limits.seconds() - seconds();
  }

  boolean isUp() {
    progress.worked(Math.min(1, seconds() / limits.seconds()));
    return progress.isCancelled() || secondsLeft() <= 0;
  }

  /** The planner's own limits, up to the deadline. */
  Limits whole() {
    return new Limits(
        Math.max(1e-3, secondsLeft()), limits.iterations(), limits.seed(), limits.threads());
  }

  /** Reports a search that runs up to the deadline. */
  Progress scaled() {
    return relay(progress, share -> progress.worked(deadline * share));
  }

  /** So many moves, within a share of the time that is left. */
  Limits slice(double share, int moves, int turn) {
    return new Limits(Math.max(1e-3, share * secondsLeft()), moves, limits.seed() + turn, 1);
  }

  /** Whether a share of the time that is now left has gone. */
  BooleanSupplier within(double share) {
    double end = seconds() + share * secondsLeft();
    return () -> isUp() || seconds() >= end;
  }

  /** Whether the planner has asked for few moves. */
  boolean isBrief() {
    return limits.isRepeatable() && limits.iterations() < FEW_MOVES;
  }

  /** Only passes on cancelling. */
  Progress quiet() {
    return relay(progress, share -> {});
  }

  static Progress relay(Progress progress, DoubleConsumer worked) {
    return new Progress() {
      @Override
      public boolean isCancelled() {
        return progress.isCancelled();
      }

      @Override
      public void worked(double share) {
        worked.accept(share);
      }
    };
  }
}
