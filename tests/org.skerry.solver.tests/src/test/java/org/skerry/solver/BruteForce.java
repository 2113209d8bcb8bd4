package org.skerry.solver;

/** The optimum by trying every assignment of nodes to anchors. */
public final class BruteForce {
  private BruteForce() {}

  public static long optimum(Problem problem) {
    return best(problem, new int[problem.nodeCount()], 0, 0);
  }

  private static long best(Problem problem, int[] anchorOf, int node, long value) {
    if (node == anchorOf.length) {
      return Verifier.fault(problem, new Solution(anchorOf, value)).isEmpty() ? value : -1;
    }
    long best = -1;
    for (int anchor : problem.isAnchor(node) ? new int[] {node} : problem.anchors()) {
      anchorOf[node] = anchor;
      best = Math.max(best, best(problem, anchorOf, node + 1, value + problem.value(node)));
    }
    if (!problem.isAnchor(node)) {
      anchorOf[node] = Solution.UNSERVED;
      best = Math.max(best, best(problem, anchorOf, node + 1, value));
    }
    return best;
  }
}
