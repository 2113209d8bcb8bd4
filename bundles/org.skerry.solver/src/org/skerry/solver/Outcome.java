package org.skerry.solver;

/** A solution, and a value that no solution exceeds. */
public record Outcome(Solution solution, long bound) {
  public boolean isOptimal() {
    return solution.value() == bound;
  }
}
