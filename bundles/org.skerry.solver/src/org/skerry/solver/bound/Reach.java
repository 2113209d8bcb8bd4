package org.skerry.solver.bound;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.skerry.solver.Problem;
import org.skerry.solver.util.NodeHeap;

/**
 * The nodes that an anchor's island could hold: those whose cheapest path from it fits its supply.
 */
final class Reach {
  private final Problem problem;
  private final long allGeneration;
  private final int[] visit;
  private final int[] found;
  private final NodeHeap richest = new NodeHeap();
  private int visits;

  Reach(Problem problem) {
    this.problem = problem;
    visit = new int[problem.nodeCount()];
    found = new int[problem.nodeCount()];
    allGeneration =
        generation(
            problem,
            IntStream.range(0, visit.length).filter(node -> !problem.isAnchor(node)).toArray());
  }

  static long generation(Problem problem, int[] nodes) {
    return Arrays.stream(nodes).mapToLong(node -> Math.max(0, -problem.demand(node))).sum();
  }

  /** Counts on all generation at first, and then only on what that leaves within reach. */
  int[] of(int anchor, IntPredicate open) {
    long help = allGeneration;
    while (true) {
      int[] nodes = within(anchor, help - problem.demand(anchor), open);
      if (generation(problem, nodes) == help) {
        return nodes;
      }
      help = generation(problem, nodes);
    }
  }

  private int[] within(int anchor, long supply, IntPredicate open) {
    visits++;
    int count = 0;
    richest.push(supply, anchor);
    while (!richest.isEmpty()) {
      long left = richest.topKey();
      int node = richest.pop();
      for (int arc = problem.firstArc(node); arc < problem.firstArc(node + 1); arc++) {
        int next = problem.target(arc);
        if (visit[next] != visits
            && !problem.isAnchor(next)
            && problem.demand(next) <= left
            && open.test(next)) {
          visit[next] = visits;
          found[count++] = next;
          richest.push(left - Math.max(0, problem.demand(next)), next);
        }
      }
    }

    return Arrays.copyOf(found, count);
  }
}
