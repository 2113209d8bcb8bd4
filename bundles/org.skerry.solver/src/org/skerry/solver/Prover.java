package org.skerry.solver;

import java.util.Optional;

/** A general solver that the search can hand a small problem to. */
public interface Prover {
  /**
   * Empty when the solver cannot run here, or cannot take this problem.
   *
   * @param start what is known already, if anything
   */
  Optional<Outcome> solve(
      Problem problem, Optional<Outcome> start, double seconds, int threads, Progress progress);
}
