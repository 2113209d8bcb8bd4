package org.skerry.solver.greedy;

import java.util.stream.IntStream;
import org.skerry.solver.Problem;
import org.skerry.solver.Progress;
import org.skerry.solver.Solution;

/**
 * R. Jovanovic and A. Bousselham, "A Greedy Method for Optimizing the Self-Adequacy of Microgrids
 * Presented as Partitioning of Graphs with Supply and Demand".
 *
 * <p>While an island has a free neighbour that fits, the island that the rule prefers takes its
 * candidate of largest value. Ties go to the lowest anchor, then the lowest node. Beyond the paper,
 * a candidate with a demand below zero goes first. The cost is O(m log n) for m edges when no
 * demand is below zero.
 */
public final class Greedy {
  private static final int STEPS_PER_REPORT = 4096;

  private final Problem problem;
  private final Heuristic rule;
  private final int[] anchors;
  private final NodeTable nodes;
  private final Frontier[] frontiers;
  private final IslandQueue queue;

  private Greedy(Problem problem, Heuristic rule) {
    this.problem = problem;
    this.rule = rule;
    anchors = problem.anchors();
    nodes = new NodeTable(problem);
    queue = new IslandQueue(anchors.length, rule);
    boolean plain =
        IntStream.range(0, problem.nodeCount())
            .allMatch(
                node -> problem.isAnchor(node) || problem.value(node) == problem.demand(node));
    frontiers = new Frontier[anchors.length];
    for (int island = 0; island < anchors.length; island++) {
      nodes.claim(anchors[island], island);
      frontiers[island] = new Frontier(problem, nodes, anchors[island], plain);
    }
  }

  public static Solution solve(Problem problem, Heuristic rule, Progress progress) {
    return new Greedy(problem, rule).run(progress);
  }

  /** The best of the three rules' solutions, and among equals the first. */
  public static Solution solve(Problem problem, Progress progress) {
    Heuristic[] rules = Heuristic.values();
    Solution best = solve(problem, Heuristic.HS1, part(progress, 0, rules.length));
    for (int i = 1; i < rules.length && !progress.isCancelled(); i++) {
      Solution next = solve(problem, rules[i], part(progress, i, rules.length));
      best = next.value() > best.value() ? next : best;
    }
    return best;
  }

  private static Progress part(Progress whole, int index, int parts) {
    return new Progress() {
      @Override
      public boolean isCancelled() {
        return whole.isCancelled();
      }

      @Override
      public void worked(double share) {
        whole.worked((index + share) / parts);
      }
    };
  }

  private Solution run(Progress progress) {
    for (int island = 0; island < anchors.length; island++) {
      widen(island, anchors[island]);
    }
    for (int step = 0; !queue.isEmpty(); step++) {
      if (step % STEPS_PER_REPORT == 0) {
        progress.worked((double) step / problem.nodeCount());
        if (progress.isCancelled()) {
          break;
        }
      }

      grow(queue.best());
    }
    progress.worked(1);
    int[] anchorOf = new int[problem.nodeCount()];
    long value = 0;
    for (int node = 0; node < anchorOf.length; node++) {
      anchorOf[node] = nodes.isFree(node) ? Solution.UNSERVED : anchors[nodes.owner(node)];
      value += nodes.isFree(node) ? 0 : problem.value(node);
    }
    return new Solution(anchorOf, value);
  }

  private void grow(int island) {
    int node = frontiers[island].pick();
    long demand = nodes.demand(node);
    nodes.claim(node, island);
    nodes.forEachBeside(
        node,
        beside -> {
          boolean lost = frontiers[beside].lose(demand) && beside != island;
          // To hs1 the count matters only when it falls to none.
          if (lost && (rule != Heuristic.HS1 || frontiers[beside].candidates() == 0)) {
            requeue(beside);
          }
        });
    frontiers[island].spend(demand);
    widen(island, node);
  }

  private void widen(int island, int node) {
    for (int arc = nodes.firstArc(node); arc < nodes.arcEnd(node); arc++) {
      int next = problem.target(arc);
      if (nodes.isFree(next) && nodes.putBeside(next, island)) {
        frontiers[island].add(next);
      }
    }
    requeue(island);
  }

  private void requeue(int island) {
    queue.update(island, frontiers[island].remaining(), frontiers[island].candidates());
  }
}
