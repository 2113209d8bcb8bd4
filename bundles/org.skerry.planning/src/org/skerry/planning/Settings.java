package org.skerry.planning;

import org.skerry.solver.Limits;
import org.skerry.solver.Partitioner;

/** How to solve; the scenario says what to solve. */
public record Settings(Partitioner algorithm, Limits limits) {
  public static final Settings DEFAULT =
      new Settings(Algorithms.SEARCH, Limits.ofSeconds(Limits.DEFAULT_SECONDS));

  boolean isSearch() {
    return algorithm instanceof SearchPartitioner;
  }
}
