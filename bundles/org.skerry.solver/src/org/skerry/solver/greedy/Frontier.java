package org.skerry.solver.greedy;

import org.eclipse.jdt.annotation.Nullable;
import org.skerry.solver.Problem;
import org.skerry.solver.Solution;
import org.skerry.solver.util.NodeHeap;

/**
 * One island's remaining supply and the free nodes beside it. Those that fit are its candidates.
 * Nodes that get claimed stay in the heaps until they surface.
 */
final class Frontier {
  private final Problem problem;
  private final int[] anchorOf;
  private final NodeHeap fitting = new NodeHeap();

  // The paper's problem needs neither: demand is the preference, and supply only falls.
  private final @Nullable NodeHeap preferred;
  private final @Nullable NodeHeap tooLarge;

  private long remaining;
  private int candidates;

  Frontier(Problem problem, int[] anchorOf, int anchor, boolean valueIsDemand) {
    this.problem = problem;
    this.anchorOf = anchorOf;
    remaining = -problem.demand(anchor);
    preferred = valueIsDemand ? null : new NodeHeap();
    tooLarge = valueIsDemand ? null : new NodeHeap();
  }

  long remaining() {
    return remaining;
  }

  int candidates() {
    return candidates;
  }

  void add(int node) {
    long demand = problem.demand(node);
    if (demand > remaining) {
      park(node);
      return;
    }
    candidates++;
    fitting.push(demand, node);
    if (preferred != null) {
      preferred.push(demand < 0 ? Long.MAX_VALUE : problem.value(node), node);
    }
  }

  /** Removes the best candidate from its heap; there must be one. */
  int pick() {
    NodeHeap heap = preferred != null ? preferred : fitting;
    int node = heap.pop();
    while (!isFree(node) || problem.demand(node) > remaining) {
      node = heap.pop();
    }
    return node;
  }

  /** Some island has claimed a node of this frontier. Returns whether it was a candidate. */
  boolean lose(long demand) {
    if (demand > remaining) {
      return false;
    }
    candidates--;
    return true;
  }

  void spend(long demand) {
    remaining -= demand;
    while (!fitting.isEmpty() && fitting.topKey() > remaining) {
      int node = fitting.pop();
      if (isFree(node)) {
        candidates--;
        park(node);
      }
    }
    NodeHeap parked = tooLarge;
    while (parked != null && !parked.isEmpty() && -parked.topKey() <= remaining) {
      int node = parked.pop();
      if (isFree(node)) {
        add(node);
      }
    }
  }

  private void park(int node) {
    if (tooLarge != null) {
      tooLarge.push(-problem.demand(node), node);
    }
  }

  private boolean isFree(int node) {
    return anchorOf[node] == Solution.UNSERVED;
  }
}
