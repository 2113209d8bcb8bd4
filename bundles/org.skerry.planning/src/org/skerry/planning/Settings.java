package org.skerry.planning;

import org.eclipse.jdt.annotation.Nullable;
import org.skerry.solver.greedy.Heuristic;

/**
 * How to solve; the scenario says what to solve.
 *
 * @param heuristic the greedy's rule, or null for the best of the three
 */
public record Settings(@Nullable Heuristic heuristic) {
  public static final Settings DEFAULT = new Settings(null);
}
