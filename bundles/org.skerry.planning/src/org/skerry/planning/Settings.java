package org.skerry.planning;

import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.solver.Problem;
import org.skerry.solver.Progress;
import org.skerry.solver.Solution;
import org.skerry.solver.greedy.Greedy;
import org.skerry.solver.greedy.Heuristic;
import org.skerry.solver.search.Limits;

/**
 * How to solve; the scenario says what to solve.
 *
 * @param heuristic the greedy's rule, or null for the best of the three
 */
public record Settings(Algorithm algorithm, @Nullable Heuristic heuristic, Limits limits) {
  public static final Settings DEFAULT =
      new Settings(Algorithm.SEARCH, null, Limits.ofSeconds(Limits.DEFAULT_SECONDS));

  Solution greedy(Problem problem, Progress progress) {
    Heuristic rule = heuristic;
    return rule == null ? Greedy.solve(problem, progress) : Greedy.solve(problem, rule, progress);
  }

  /** The search starts from the greedy's plan. */
  public enum Algorithm {
    GREEDY,
    SEARCH;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
