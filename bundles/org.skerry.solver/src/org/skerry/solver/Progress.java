package org.skerry.solver;

/** How a solver reports and is stopped. A solver that is stopped returns what it has. */
public interface Progress {
  Progress NONE = new Progress() {};

  /** May be called from any thread. */
  default boolean isCancelled() {
    return false;
  }

  /** An estimate from 0 to 1. */
  default void worked(double share) {}

  /** A better solution or a lower bound. */
  default void improved(Outcome best) {}
}
