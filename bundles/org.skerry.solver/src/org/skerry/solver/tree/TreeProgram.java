package org.skerry.solver.tree;

import java.util.Arrays;
import org.skerry.solver.Solution;
import org.skerry.solver.util.Budget;

/**
 * Solves the problem on a forest, from the leaves up.
 *
 * <p>Each node has two fronts of (net demand, value) for the component that holds it and is still
 * open: one with an anchor inside and one without. A child either joins that component or is cut
 * off. Two rules drop entries without losing the optimum: no anchor could cover the demand, or too
 * much supply is already wasted to reach the value wanted. Fronts wider than asked are thinned; the
 * result is then feasible, but no longer exact. An instance reuses its memory and is for one
 * thread.
 */
public final class TreeProgram {
  /** No solution has the value wanted, or none was found. */
  public static final long NOTHING = Long.MIN_VALUE / 4;

  private final Forest forest = new Forest();
  private final Budget endless = new Budget(Long.MAX_VALUE, () -> false);
  private final Fronts fronts = new Fronts(endless);
  private long[] unfed = new long[0];
  private long[] fed = new long[0];

  /** The best value of the subtree on its own, and its entry; -1 if the node then stays dark. */
  private long[] alone = new long[0];

  private int[] aloneEntry = new int[0];

  /** The most supply that can arrive at the node. */
  private long[] arriving = new long[0];

  /** The most merit that the subtree could have. */
  private double[] potential = new double[0];

  private long[] generation = new long[0];
  private int[] anchorOf = new int[0];
  private int[] stack = new int[0];
  private long allGeneration;
  private double allowedLoss;

  /** The forest to fill before {@link #solve}. */
  public Forest emptyForest(int room) {
    forest.clear(room);
    if (room > unfed.length) {
      unfed = new long[room];
      fed = new long[room];
      alone = new long[room];
      aloneEntry = new int[room];
      arriving = new long[room];
      potential = new double[room];
      generation = new long[room];
      anchorOf = new int[room];
      stack = new int[2 * room];
    }
    return forest;
  }

  /**
   * The best value, if it is at least {@code wanted}; otherwise {@link #NOTHING}.
   *
   * @param price a value per watt; any will do, but the least of any node prunes best
   * @param width the most entries in a front
   */
  public long solve(long wanted, double price, int width) {
    return solve(wanted, price, width, endless);
  }

  /** The same, but it gives up when the budget is spent. */
  long solve(long wanted, double price, long width, Budget budget) {
    fronts.reset(price, width, budget);
    forest.root();
    prepare(wanted, price);
    long total = 0;
    for (int at = forest.reached - 1; at >= 0; at--) {
      int node = forest.order[at];
      if (allowedLoss < 0 || !gather(node) || fronts.isSpent()) {
        return NOTHING;
      }
      total = forest.parent[node] < 0 ? Math.max(NOTHING, total + alone[node]) : total;
    }
    if (total < Math.max(wanted, NOTHING / 2)) {
      return NOTHING;
    }
    traceBack();
    return total;
  }

  /** Whether the last answer, even {@link #NOTHING}, is proven. */
  boolean wasExact() {
    return !fronts.thinned && !fronts.isSpent();
  }

  /** The steps that the last solve took. */
  public long work() {
    return fronts.work + 20L * forest.size;
  }

  /** After a solve that found something: the node's anchor, or {@link Solution#UNSERVED}. */
  public int anchorOf(int node) {
    return anchorOf[node];
  }

  private void prepare(long wanted, double price) {
    allGeneration = 0;
    double most = 0;
    double magnitude = 0;
    for (int at = 0; at < forest.reached; at++) {
      int node = forest.order[at];
      double merit = forest.value[node] - price * forest.demand[node];
      potential[node] = Math.max(0, merit);
      most += potential[node];
      magnitude += Math.abs(forest.value[node]) + Math.abs(price * forest.demand[node]);
      generation[node] = forest.anchor[node] ? 0 : Math.max(0, -forest.demand[node]);
      allGeneration += generation[node];
      arriving[node] = forest.anchor[node] ? -forest.demand[node] : NOTHING;
    }
    // The margin covers the rounding of doubles.
    allowedLoss = most - wanted + 0.5 + 1e-9 * magnitude;
    for (int at = forest.reached - 1; at >= 0; at--) {
      pass(forest.order[at], forest.parent[forest.order[at]]);
    }
    for (int at = 0; at < forest.reached; at++) {
      pass(forest.parent[forest.order[at]], forest.order[at]);
    }
  }

  private void pass(int from, int to) {
    if (from >= 0 && to >= 0 && !forest.anchor[to]) {
      arriving[to] = Math.max(arriving[to], arriving[from] - Math.max(0, forest.demand[from]));
    }
  }

  /** Builds the node's fronts from its children's. Returns whether any choice is left. */
  private boolean gather(int node) {
    long own = fronts.node(node, forest.demand[node], forest.value[node]);
    long without =
        forest.anchor[node] || forest.demand[node] > arriving[node] + allGeneration
            ? Fronts.EMPTY
            : own;
    long with = forest.anchor[node] ? own : Fronts.EMPTY;
    long dark = forest.anchor[node] ? NOTHING : 0;
    boolean isRoot = forest.parent[node] < 0;
    if (isRoot) {
      putWidestChildLast(node);
    }
    for (int at = forest.firstChild[node]; at < forest.childEnd[node]; at++) {
      int child = forest.order[at];
      potential[node] += potential[child];
      generation[node] += generation[child];
      dark = Math.max(NOTHING, dark + alone[child]);
      long outside = allGeneration - generation[node];
      fronts.limit(outside, potential[node] - allowedLoss);
      // The root's last sum needs only its best entry, which meets in the middle.
      boolean last = isRoot && at + 1 == forest.childEnd[node];
      with =
          last
              ? fronts.bestSum(with, unfed[child])
              : fronts.sums(with, unfed[child], without, fed[child]);
      fronts.limit(arriving[node] + outside, potential[node] - allowedLoss);
      without = fronts.sums(without, unfed[child], Fronts.EMPTY, Fronts.EMPTY);
    }
    close(node, with, dark);
    fed[node] = with;
    unfed[node] = alone[node] == NOTHING ? without : fronts.orCut(without, alone[node]);
    return Fronts.size(with) + Fronts.size(unfed[node]) > 0;
  }

  private void putWidestChildLast(int node) {
    int last = forest.childEnd[node] - 1;
    for (int at = forest.firstChild[node]; at < last; at++) {
      int child = forest.order[at];
      if (Fronts.size(unfed[child]) > Fronts.size(unfed[forest.order[last]])) {
        forest.order[at] = forest.order[last];
        forest.order[last] = child;
      }
    }
  }

  private void close(int node, long with, long dark) {
    int entry = Fronts.end(with) - 1;
    while (entry >= Fronts.first(with) && fronts.pool.demand[entry] > 0) {
      entry--;
    }
    boolean lit = entry >= Fronts.first(with) && fronts.pool.value[entry] > dark;
    long best = lit ? fronts.pool.value[entry] : dark;
    aloneEntry[node] = lit ? entry : -1;
    alone[node] = best < NOTHING / 2 || best < potential[node] - allowedLoss ? NOTHING : best;
  }

  /** From the top down, a node that no island has taken heads a subtree that was cut off. */
  private void traceBack() {
    Arrays.fill(anchorOf, 0, forest.size, Solution.UNSERVED);
    for (int at = 0; at < forest.reached; at++) {
      int node = forest.order[at];
      if (anchorOf[node] == Solution.UNSERVED && aloneEntry[node] >= 0) {
        markIsland(aloneEntry[node]);
      }
    }
  }

  private void markIsland(int top) {
    Entries pool = fronts.pool;
    int count = 0;
    int anchor = Solution.UNSERVED;
    stack[count++] = top;
    for (int at = 0; at < count; at++) {
      int entry = stack[at];
      if (pool.left[entry] >= 0) {
        stack[at--] = pool.left[entry];
        stack[count++] = pool.right[entry];
      } else if (pool.left[entry] == Fronts.NODE && forest.anchor[pool.right[entry]]) {
        anchor = pool.right[entry];
      }
    }
    for (int at = 0; at < count; at++) {
      if (pool.left[stack[at]] == Fronts.NODE) {
        anchorOf[pool.right[stack[at]]] = anchor;
      }
    }
  }
}
