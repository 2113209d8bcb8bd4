package org.skerry.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.skerry.solver.Outcome;
import org.skerry.solver.Problem;
import org.skerry.solver.Solution;
import org.skerry.solver.Verifier;
import org.skerry.solver.bound.SupplyBound;
import org.skerry.solver.util.Traits;

/** The best solution so far, and a bound for each connected part of the graph. */
final class Incumbent {
  /** A connected part that has an anchor. */
  static final class Part {
    int[] nodes = new int[0];
    long value;
    long bound;

    boolean isOpen() {
      return value < bound;
    }
  }

  final Problem problem;
  final Traits traits;
  final int[] anchorOf;

  private final List<Part> parts = new ArrayList<>();
  private final int[] partOf;
  private final long[] spare;
  private final int[] place;
  private long value;
  private long bound;

  Incumbent(Problem problem, int[] start) {
    this.problem = problem;
    traits = Traits.of(problem);
    anchorOf = new int[start.length];
    Arrays.fill(anchorOf, Solution.UNSERVED);
    partOf = anchorOf.clone();
    spare = new long[start.length];
    place = new int[start.length];
    for (int anchor : problem.anchors()) {
      if (partOf[anchor] < 0) {
        addPart(anchor);
      }
    }
    for (int node = 0; node < start.length; node++) {
      assign(node, start[node]);
    }
  }

  private void addPart(int anchor) {
    int count = 0;
    place[count++] = anchor;
    partOf[anchor] = parts.size();
    for (int at = 0; at < count; at++) {
      for (int arc = problem.firstArc(place[at]); arc < problem.firstArc(place[at] + 1); arc++) {
        if (partOf[problem.target(arc)] < 0) {
          partOf[problem.target(arc)] = parts.size();
          place[count++] = problem.target(arc);
        }
      }
    }
    Part part = new Part();
    part.nodes = Arrays.copyOf(place, count);
    part.bound = SupplyBound.of(problem, part.nodes);
    bound += part.bound;
    parts.add(part);
  }

  long value() {
    return value;
  }

  long bound() {
    return bound;
  }

  /** The smallest first. */
  List<Part> openParts() {
    return parts.stream()
        .filter(Part::isOpen)
        .sorted(Comparator.comparingInt(part -> part.nodes.length))
        .toList();
  }

  /** The most that the part with this node could still gain. */
  long gapAt(int node) {
    Part part = parts.get(partOf[node]);
    return part.bound - part.value;
  }

  boolean couldGain(int anchor) {
    return gapAt(anchor) > 0 && (spare[anchor] > 0 || !traits.valueIsDemand());
  }

  /**
   * Who serves these nodes, in the numbers that {@link Problem#restrictedTo} left in {@code
   * places}.
   */
  int[] restrictedTo(int[] nodes, int[] places) {
    int[] local = new int[nodes.length];
    Arrays.setAll(
        local,
        at ->
            anchorOf[nodes[at]] == Solution.UNSERVED
                ? Solution.UNSERVED
                : places[anchorOf[nodes[at]]]);
    return local;
  }

  /** The reverse of {@link #restrictedTo}. */
  void adopt(int[] nodes, int[] local) {
    for (int at = 0; at < nodes.length; at++) {
      assign(nodes[at], local[at] == Solution.UNSERVED ? Solution.UNSERVED : nodes[local[at]]);
    }
  }

  /** Hands the part to a method as a problem of its own, and keeps whatever comes back better. */
  void improve(Part part, BiFunction<Problem, Outcome, Outcome> method) {
    Problem alone = problem.restrictedTo(part.nodes, place);
    Outcome outcome =
        method.apply(
            alone,
            new Outcome(new Solution(restrictedTo(part.nodes, place), part.value), part.bound));
    if (outcome.solution().value() > part.value) {
      adopt(part.nodes, Verifier.require(alone, outcome.solution()).toArray());
    }
    if (outcome.bound() < part.value) {
      throw new IllegalStateException(
          "a bound of " + outcome.bound() + " lies below a solution of " + part.value);
    }
    long drop = Math.max(0, part.bound - outcome.bound());
    part.bound -= drop;
    bound -= drop;
  }

  private void assign(int node, int anchor) {
    book(node, -1);
    anchorOf[node] = anchor;
    book(node, 1);
  }

  private void book(int node, int sign) {
    if (anchorOf[node] != Solution.UNSERVED) {
      spare[anchorOf[node]] -= sign * problem.demand(node);
      parts.get(partOf[node]).value += sign * problem.value(node);
      value += sign * problem.value(node);
    }
  }
}
