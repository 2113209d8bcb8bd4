package org.skerry.solver.network.search;

import java.util.function.Consumer;
import org.skerry.solver.Limits;
import org.skerry.solver.Outcome;
import org.skerry.solver.Progress;
import org.skerry.solver.util.Budget;

/** When work must end: by the clock, by a count of moves, or because it is cancelled. */
public final class Termination {
  private static final double GRACE_SECONDS = 0.3;

  private final long began;
  private final Limits limits;
  private final Progress progress;

  /** In seconds since the run began. */
  private final double deadline;

  public Termination(Limits limits, Progress progress) {
    this(System.nanoTime(), limits, progress, limits.seconds());
  }

  private Termination(long began, Limits limits, Progress progress, double deadline) {
    this.began = began;
    this.limits = limits;
    this.progress = progress;
    this.deadline = deadline;
  }

  /** For a phase that may take this share of the time that is left. */
  public Termination share(double share) {
    return new Termination(began, limits, progress, seconds() + share * secondsLeft());
  }

  /** For a phase of at most so many seconds. */
  Termination within(double seconds) {
    return new Termination(began, limits, progress, Math.min(deadline, seconds() + seconds));
  }

  /** For a whole run of its own, in this share of the time that is left. */
  public Termination part(double share) {
    Limits own = share(share).limits();
    return new Termination(own, progress());
  }

  /** For a last pass, which may go on a little past the deadline. */
  Termination grace() {
    return new Termination(
        began, limits, progress, deadline + Math.min(GRACE_SECONDS, 0.05 * limits.seconds()));
  }

  /** The same with at most so many moves, on one thread. */
  public Termination brief(long moves) {
    return new Termination(
        began, new Limits(limits.seconds(), moves, limits.seed(), 1), progress, deadline);
  }

  public double seconds() {
    return (System.nanoTime() - began) / 1e9;
  }

  public double secondsLeft() {
    return Math.max(0, deadline - seconds());
  }

  /** It reports progress too, so it is for the thread that began the run. */
  public boolean isUp() {
    progress.worked(Math.min(1, seconds() / limits.seconds()));
    return isOver();
  }

  boolean isOver() {
    return progress.isCancelled() || secondsLeft() <= 0;
  }

  boolean isCancelled() {
    return progress.isCancelled();
  }

  public Budget budget(long steps) {
    return new Budget(steps, this::isUp);
  }

  /** What is left, for a solver that keeps its own time. */
  public Limits limits() {
    return new Limits(
        Math.max(1e-3, secondsLeft()), limits.iterations(), limits.seed(), limits.threads());
  }

  /**
   * For such a solver: it hears of cancelling, and its own idea of progress gives way to the clock.
   */
  public Progress progress() {
    return progress(best -> {});
  }

  Progress progress(Consumer<Outcome> news) {
    return new Progress() {
      @Override
      public boolean isCancelled() {
        return progress.isCancelled();
      }

      @Override
      public void worked(double share) {
        progress.worked(
            Math.min(1, Double.isFinite(limits.seconds()) ? seconds() / limits.seconds() : 0));
      }

      @Override
      public void improved(Outcome best) {
        news.accept(best);
      }
    };
  }
}
