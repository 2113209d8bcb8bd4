package org.skerry.solver.greedy;

import org.eclipse.jdt.annotation.Nullable;
import org.skerry.solver.Problem;
import org.skerry.solver.util.NodeHeap;

/**
 * One island's remaining supply and the free nodes beside it. Those that fit are its candidates. It
 * is itself their heap by demand, which saves a cache miss a step. Nodes that get claimed stay in
 * the heaps until they surface.
 */
final class Frontier extends NodeHeap {
  private final Problem problem;
  private final NodeTable nodes;

  // The paper's problem needs neither: demand is the preference, and supply only falls.
  private final @Nullable NodeHeap preferred;
  private final @Nullable NodeHeap tooLarge;

  private long remaining;
  private int candidates;

  Frontier(Problem problem, NodeTable nodes, int anchor, boolean valueIsDemand) {
    this.problem = problem;
    this.nodes = nodes;
    remaining = -nodes.demand(anchor);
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
    long demand = nodes.demand(node);
    if (demand > remaining) {
      park(node);
      return;
    }
    candidates++;
    push(demand, node);
    if (preferred != null) {
      preferred.push(demand < 0 ? Long.MAX_VALUE : problem.value(node), node);
    }
  }

  /** Removes the best candidate from its heap; there must be one. */
  int pick() {
    NodeHeap heap = preferred != null ? preferred : this;
    int node = heap.pop();
    while (!nodes.isFree(node) || nodes.demand(node) > remaining) {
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
    while (!isEmpty() && topKey() > remaining) {
      int node = pop();
      if (nodes.isFree(node)) {
        candidates--;
        park(node);
      }
    }
    NodeHeap parked = tooLarge;
    while (parked != null && !parked.isEmpty() && -parked.topKey() <= remaining) {
      int node = parked.pop();
      if (nodes.isFree(node)) {
        add(node);
      }
    }
  }

  private void park(int node) {
    if (tooLarge != null) {
      tooLarge.push(-nodes.demand(node), node);
    }
  }
}
