package org.skerry.solver;

import java.util.Optional;
import org.skerry.solver.greedy.Greedy;
import org.skerry.solver.search.Search;

/** The way in for a program that uses the solver as a library; see docs/library.md. */
public final class Solver {
  private Solver() {}

  public static Outcome solve(Problem problem, Limits limits) {
    return solve(problem, limits, Progress.NONE);
  }

  /** The best solution found within the limits, which the verifier has passed, and a bound. */
  public static Outcome solve(Problem problem, Limits limits, Progress progress) {
    Progress cancelOnly =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return progress.isCancelled();
          }
        };
    Outcome outcome =
        Search.solve(
            problem, () -> Greedy.solve(problem, cancelOnly), limits, Optional.empty(), progress);
    Verifier.require(problem, outcome.solution());
    return outcome;
  }
}
