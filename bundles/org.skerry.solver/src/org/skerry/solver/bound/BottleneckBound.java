package org.skerry.solver.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Random;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.solver.Outcome;
import org.skerry.solver.Problem;
import org.skerry.solver.Solution;
import org.skerry.solver.util.Budget;

/**
 * A bound for large islands on a feeder, which get in each other's way at a few junctions. It
 * splits the cases by which anchors may use such a junction, always in the case of the highest
 * {@link CutBound}, which is then the bound of them all.
 */
public final class BottleneckBound {
  private static final int MOST_ANCHORS = 32;

  /** The most promising junctions to try for each split, and as many again at random. */
  private static final int TRIED = 8;

  /**
   * What narrowing the reach counts for, beside lowering the bound: one cut may need several
   * splits.
   */
  private static final double SMOOTH = 0.01;

  /** Its parent's restrictions, and one more. */
  private record Case(@Nullable Case parent, int node, long open, double bound, long full) {}

  private record Split(Case one, Case other, double score) {}

  private final Problem problem;
  private final CutBound cuts;
  private final Reach reach;
  private final int[] anchors;
  private Solution best;
  private final Random random = new Random(1);

  private final List<Integer> junctions = new ArrayList<>();

  /** How much a split at each junction has lately helped. */
  private final double[] promise;

  private BottleneckBound(Problem problem, Solution known) {
    best = known;
    this.problem = problem;
    cuts = new CutBound(problem);
    promise = new double[problem.nodeCount()];
    reach = new Reach(problem);
    anchors = problem.anchors();
    for (int node = 0; node < promise.length; node++) {
      if (problem.firstArc(node + 1) - problem.firstArc(node) > 2) {
        junctions.add(node);
        promise[node] = Double.MAX_VALUE;
      }
    }
  }

  public static Outcome tighten(Problem problem, Outcome known, Budget budget) {
    if (known.isOptimal() || problem.anchors().length > MOST_ANCHORS) {
      return known;
    }
    BottleneckBound cases = new BottleneckBound(problem, known.solution());
    double bound = cases.explore(budget);
    long whole = Math.max(cases.best.value(), (long) (bound + PriceBound.margin(bound)));
    return new Outcome(cases.best, Math.min(known.bound(), whole));
  }

  private double explore(Budget budget) {
    PriorityQueue<Case> cases =
        new PriorityQueue<>(Comparator.comparingDouble(each -> -each.bound()));
    cases.add(new Case(null, anchors[0], -1, Double.MAX_VALUE, (1L << anchors.length) - 1));
    do {
      cuts.work = 0;
      Case top = cases.remove();
      long[] open = openIn(top);
      double bound = Math.min(top.bound(), cuts.evaluate(open, top.full()));
      Case tightened = new Case(top.parent(), top.node(), top.open(), bound, cuts.full);
      if (!cases.isEmpty() && bound < cases.element().bound()) {
        cases.add(tightened);
        continue;
      }
      Optional<Split> split = bestSplit(tightened, open, budget.left() / 4);
      if (split.isEmpty()) {
        best = Territories.solve(problem, open, best, random, budget);
        cases.add(tightened);
        break;
      }
      cases.add(split.get().one());
      cases.add(split.get().other());
    } while (cases.element().bound() > best.value() && budget.spend(cuts.work));
    return cases.element().bound();
  }

  /** The anchors that can reach each node in this case, within their supply. */
  private long[] openIn(Case leaf) {
    long[] allowed = new long[promise.length];
    Arrays.fill(allowed, -1);
    for (Case at = leaf; at != null; at = at.parent()) {
      allowed[at.node()] &= at.open();
    }
    long[] open = new long[allowed.length];
    for (int at = 0; at < anchors.length; at++) {
      long bit = 1L << at;
      for (int node : reach.of(anchors[at], each -> (allowed[each] & bit) != 0)) {
        open[node] |= bit;
        cuts.work += 20;
      }
    }
    return open;
  }

  private Optional<Split> bestSplit(Case parent, long[] open, long mostWork) {
    double spread = cuts.spread;
    junctions.sort(Comparator.comparingDouble(node -> -promise[node]));
    List<Integer> shared = new ArrayList<>();
    for (int node : junctions) {
      if (Long.bitCount(open[node]) > 1) {
        shared.add(node);
      }
    }
    Optional<Split> chosen = Optional.empty();
    int tries = parent.parent() == null ? shared.size() : Math.min(shared.size(), 2 * TRIED);
    for (int at = 0; at < tries && (at == 0 || cuts.work < mostWork); at++) {
      if (at >= TRIED) {
        Collections.swap(shared, at, at + random.nextInt(shared.size() - at));
      }
      Split split = split(parent, shared.get(at), open, spread);
      promise[shared.get(at)] =
          promise[shared.get(at)] == Double.MAX_VALUE
              ? split.score()
              : 0.7 * promise[shared.get(at)] + 0.3 * split.score();
      chosen =
          chosen.isEmpty() || split.score() > chosen.get().score() ? Optional.of(split) : chosen;
    }
    return chosen;
  }

  /**
   * Between the full anchors and the others where both reach the node, else one anchor against the
   * rest.
   */
  private Split split(Case parent, int node, long[] open, double spread) {
    long all = open[node];
    long side = all & parent.full();
    if (side == 0 || side == all) {
      side = all;
      for (int skip = random.nextInt(Long.bitCount(all)); skip > 0; skip--) {
        side &= side - 1;
      }
      side = Long.lowestOneBit(side);
    }
    Case[] cases = new Case[2];
    double score = 1;
    for (int half = 0; half < 2; half++) {
      open[node] = half == 0 ? side : all & ~side;
      double bound = Math.min(parent.bound(), cuts.evaluate(open, parent.full()));
      cases[half] = new Case(parent, node, open[node], bound, cuts.full);
      score *=
          Math.sqrt(parent.bound() - bound + SMOOTH * Math.max(0, spread - cuts.spread) + 1e-9);
    }
    open[node] = all;
    return new Split(cases[0], cases[1], score);
  }
}
