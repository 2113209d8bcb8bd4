package org.skerry.solver.greedy;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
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
  /** Above this degree, a node's list of islands is too long to scan. */
  private static final int HUB_DEGREE = 32;

  private static final int STEPS_PER_REPORT = 4096;

  private final Problem problem;
  private final int[] anchors;
  private final int[] anchorOf;
  private final Frontier[] frontiers;
  private final IslandQueue queue;

  // For each node, a linked list of the islands beside it; link 0 ends a list.
  private final int[] firstLink;
  private final int[] links;
  private final Set<Long> hubLinks = new HashSet<>();
  private int linkEnd = 2;
  private long value;

  private Greedy(Problem problem, Heuristic rule) {
    this.problem = problem;
    anchors = problem.anchors();
    anchorOf = new int[problem.nodeCount()];
    Arrays.fill(anchorOf, Solution.UNSERVED);
    queue = new IslandQueue(anchors.length, rule);
    firstLink = new int[problem.nodeCount()];
    links = new int[2 * problem.edgeCount() + 2];
    boolean plain =
        IntStream.range(0, problem.nodeCount())
            .allMatch(
                node -> problem.isAnchor(node) || problem.value(node) == problem.demand(node));
    frontiers = new Frontier[anchors.length];
    for (int island = 0; island < anchors.length; island++) {
      anchorOf[anchors[island]] = anchors[island];
      value += problem.value(anchors[island]);
      frontiers[island] = new Frontier(problem, anchorOf, anchors[island], plain);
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
        progress.worked((double) step / anchorOf.length);
        if (progress.isCancelled()) {
          break;
        }
      }
      grow(queue.best());
    }
    progress.worked(1);
    return new Solution(anchorOf, value);
  }

  private void grow(int island) {
    int node = frontiers[island].pick();
    long demand = problem.demand(node);
    anchorOf[node] = anchors[island];
    value += problem.value(node);
    for (int link = firstLink[node]; link != 0; link = links[link + 1]) {
      int beside = links[link];
      if (frontiers[beside].lose(demand) && beside != island) {
        requeue(beside);
      }
    }
    frontiers[island].spend(demand);
    widen(island, node);
  }

  private void widen(int island, int node) {
    for (int arc = problem.firstArc(node); arc < problem.firstArc(node + 1); arc++) {
      int next = problem.target(arc);
      if (anchorOf[next] == Solution.UNSERVED && link(next, island)) {
        frontiers[island].add(next);
      }
    }
    requeue(island);
  }

  /** Notes that the island is beside the node, and returns whether that is news. */
  private boolean link(int node, int island) {
    if (isHub(node) ? !hubLinks.add((long) node * anchors.length + island) : lists(node, island)) {
      return false;
    }
    links[linkEnd] = island;
    links[linkEnd + 1] = firstLink[node];
    firstLink[node] = linkEnd;
    linkEnd += 2;
    return true;
  }

  private boolean isHub(int node) {
    return problem.firstArc(node + 1) - problem.firstArc(node) > HUB_DEGREE;
  }

  private boolean lists(int node, int island) {
    int link = firstLink[node];
    while (link != 0 && links[link] != island) {
      link = links[link + 1];
    }
    return link != 0;
  }

  private void requeue(int island) {
    queue.update(island, frontiers[island].remaining(), frontiers[island].candidates());
  }
}
