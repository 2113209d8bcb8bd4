package org.skerry.solver.bound;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.skerry.solver.Problem;

/**
 * Every island of one anchor. Island 0 is the anchor alone; each other adds a node to an earlier
 * one.
 */
final class Catalogue implements Choices {
  private static final int MOST_NODES = 400;

  private final Problem problem;
  private int[] parent = new int[64];
  private int[] added = new int[64];

  /** Islands that are overloaded, and listed only because generation further on may save them. */
  private final BitSet overloaded = new BitSet();

  private int size = 1;
  private double[] profit = new double[0];

  private Catalogue(Problem problem) {
    this.problem = problem;
  }

  /** Lists the islands of one anchor after another. */
  static final class Lister {
    private final Problem problem;
    private final boolean[] open;
    private final int[] candidates;
    private int limit;

    Lister(Problem problem) {
      this.problem = problem;
      open = new boolean[problem.nodeCount()];
      candidates = new int[problem.nodeCount()];
    }

    /** Empty when there are more than {@code most}. */
    Optional<Catalogue> list(int anchor, int[] reach, int most) {
      limit = most;
      Catalogue catalogue = new Catalogue(problem);
      Arrays.stream(reach).forEach(node -> open[node] = true);
      catalogue.added[0] = anchor;
      extend(catalogue, 0, 0, -problem.demand(anchor), Reach.generation(problem, reach), 0);
      Arrays.stream(reach).forEach(node -> open[node] = false);
      if (catalogue.size > limit) {
        return Optional.empty();
      }
      catalogue.profit = new double[catalogue.size];
      return Optional.of(catalogue);
    }

    /** Grows the newest island by each of {@code candidates[from..end)} and its own neighbours. */
    private void extend(
        Catalogue catalogue, int from, int end, long spare, long generation, int depth) {
      int island = catalogue.size - 1;
      int last = catalogue.added[island];
      int widened = end;
      for (int arc = problem.firstArc(last); arc < problem.firstArc(last + 1); arc++) {
        if (open[problem.target(arc)]) {
          open[problem.target(arc)] = false;
          candidates[widened++] = problem.target(arc);
        }
      }
      limit = depth > MOST_NODES ? 0 : limit;
      long unused = generation;
      for (int at = from; at < widened && catalogue.size <= limit; at++) {
        long demand = problem.demand(candidates[at]);
        // From here on this node is either taken or passed over for good.
        unused -= Math.max(0, -demand);
        if (demand <= spare + unused) {
          catalogue.add(island, candidates[at], demand > spare);
          extend(catalogue, at + 1, widened, spare - demand, unused, depth + 1);
        }
      }
      for (int at = end; at < widened; at++) {
        open[candidates[at]] = true;
      }
    }
  }

  private void add(int smaller, int node, boolean isOverloaded) {
    if (size == parent.length) {
      parent = Arrays.copyOf(parent, 2 * size);
      added = Arrays.copyOf(added, 2 * size);
    }
    parent[size] = smaller;
    added[size] = node;
    if (isOverloaded) {
      overloaded.set(size);
    }
    size++;
  }

  @Override
  public double bestProfit(double[] prices, double[] use) {
    int best = 0;
    for (int island = 1; island < size; island++) {
      profit[island] =
          profit[parent[island]] + problem.value(added[island]) - prices[added[island]];
      if (profit[island] > profit[best] && !overloaded.get(island)) {
        best = island;
      }
    }
    forEachNode(best, node -> use[node]++);
    return profit[best];
  }

  @Override
  public long cost() {
    return size;
  }

  int anchor() {
    return added[0];
  }

  /** At the prices last given. */
  double profit(int island) {
    return profit[island];
  }

  IntStream islands() {
    return IntStream.range(0, size).filter(island -> !overloaded.get(island));
  }

  void forEachNode(int island, IntConsumer action) {
    for (int at = island; at > 0; at = parent[at]) {
      action.accept(added[at]);
    }
  }
}
