package org.skerry.solver;

import java.util.Optional;

/** Checks a solution against the problem's definition. It shares no logic with any solver. */
public final class Verifier {
  private Verifier() {}

  /** Returns the solution if it holds; a wrong one is a solver's bug. */
  public static Solution require(Problem problem, Solution solution) {
    Optional<String> fault = fault(problem, solution);
    if (fault.isPresent()) {
      throw new IllegalStateException("a solver gave a wrong solution: " + fault.get());
    }
    return solution;
  }

  /** The first thing that is wrong, if any. */
  public static Optional<String> fault(Problem problem, Solution solution) {
    int[] anchorOf = solution.toArray();
    if (anchorOf.length != problem.nodeCount()) {
      return Optional.of("it has " + anchorOf.length + " nodes, not " + problem.nodeCount());
    }
    return membership(problem, anchorOf)
        .or(() -> connection(problem, anchorOf))
        .or(() -> sums(problem, anchorOf, solution.value()));
  }

  private static Optional<String> membership(Problem problem, int[] anchorOf) {
    for (int node = 0; node < anchorOf.length; node++) {
      int anchor = anchorOf[node];
      if (problem.isAnchor(node) && anchor != node) {
        return Optional.of("anchor " + node + " is not in an island of its own");
      }
      boolean real = anchor >= 0 && anchor < anchorOf.length && problem.isAnchor(anchor);
      if (anchor != Solution.UNSERVED && !real) {
        return Optional.of("node " + node + " is served by " + anchor + ", which is no anchor");
      }
    }
    return Optional.empty();
  }

  private static Optional<String> connection(Problem problem, int[] anchorOf) {
    boolean[] reached = new boolean[anchorOf.length];
    int[] stack = new int[anchorOf.length];
    int size = 0;
    for (int anchor : problem.anchors()) {
      reached[anchor] = true;
      stack[size++] = anchor;
    }
    while (size > 0) {
      int node = stack[--size];
      for (int arc = problem.firstArc(node); arc < problem.firstArc(node + 1); arc++) {
        int next = problem.target(arc);
        if (!reached[next] && anchorOf[next] == anchorOf[node]) {
          reached[next] = true;
          stack[size++] = next;
        }
      }
    }
    for (int node = 0; node < anchorOf.length; node++) {
      if (anchorOf[node] != Solution.UNSERVED && !reached[node]) {
        return Optional.of("node " + node + " is not connected to its anchor");
      }
    }
    return Optional.empty();
  }

  private static Optional<String> sums(Problem problem, int[] anchorOf, long claimed) {
    long[] shortfall = new long[anchorOf.length];
    long value = 0;
    for (int node = 0; node < anchorOf.length; node++) {
      if (anchorOf[node] != Solution.UNSERVED) {
        shortfall[anchorOf[node]] += problem.demand(node);
        value += problem.value(node);
      }
    }
    for (int anchor : problem.anchors()) {
      if (shortfall[anchor] > 0) {
        return Optional.of("the island of " + anchor + " is overloaded by " + shortfall[anchor]);
      }
    }
    return value == claimed
        ? Optional.empty()
        : Optional.of("its value is " + value + ", not " + claimed);
  }
}
