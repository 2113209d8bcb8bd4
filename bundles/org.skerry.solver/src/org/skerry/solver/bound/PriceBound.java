package org.skerry.solver.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.skerry.solver.Outcome;
import org.skerry.solver.Problem;
import org.skerry.solver.util.Budget;

/**
 * A Lagrangian bound. Let islands overlap, but charge each for the nodes it takes: the prices of
 * all nodes plus each anchor's best profit is a bound, whatever the prices. Subgradient steps lower
 * it. Where every anchor's islands can be listed, {@link Packing} then closes what gap is left.
 */
public final class PriceBound {
  private static final int MOST_LISTED = 3_000_000;
  private static final int PATIENCE = 12;

  /** Listing gets so much of the work that this many rounds of pricing can follow. */
  private static final int ROUNDS = 60;

  private final Problem problem;
  private final Budget budget;
  private final List<Choices> choices = new ArrayList<>();
  private final double[] use;
  private final long anchorValue;
  private double[] bestPrices;
  private double lowest = Double.POSITIVE_INFINITY;

  private PriceBound(Problem problem, Budget budget) {
    this.problem = problem;
    this.budget = budget;
    use = new double[problem.nodeCount()];
    bestPrices = use.clone();
    anchorValue = Arrays.stream(problem.anchors()).mapToLong(problem::value).sum();
  }

  /** An outcome that is at least as good as the known one, in both solution and bound. */
  public static Outcome tighten(Problem problem, Outcome known, Budget budget) {
    PriceBound pricing = new PriceBound(problem, budget);
    if (!pricing.listChoices()) {
      return known;
    }
    pricing.descend(known.solution().value());
    Outcome priced =
        new Outcome(
            known.solution(),
            Math.min(known.bound(), (long) (pricing.lowest + margin(pricing.lowest))));
    if (priced.isOptimal() || !pricing.choices.stream().allMatch(Catalogue.class::isInstance)) {
      return priced;
    }
    pricing.evaluate(pricing.bestPrices);
    List<Catalogue> catalogues = pricing.choices.stream().map(Catalogue.class::cast).toList();
    return Packing.solve(problem, catalogues, pricing.bestPrices, pricing.lowest, priced, budget);
  }

  /** Covers the rounding of doubles. */
  static double margin(double bound) {
    return 1e-6 + 1e-10 * bound;
  }

  private boolean listChoices() {
    Reach reach = new Reach(problem);
    Catalogue.Lister lister = new Catalogue.Lister(problem);
    int[] anchors = problem.anchors();
    long room = Math.min(MOST_LISTED, budget.left() / ROUNDS);
    int most = (int) Math.min(room, 3 * room / anchors.length);
    for (int anchor : anchors) {
      int[] nodes = reach.of(anchor, node -> true);
      Optional<Catalogue> listed = lister.list(anchor, nodes, (int) Math.min(most, room));
      long size = listed.isPresent() ? listed.get().cost() : Math.min(most, room);
      room -= listed.isPresent() ? size : 0;
      choices.add(listed.isPresent() ? listed.get() : new Knapsack(problem, anchor, nodes));
      if (!budget.spend(5 * size + 40L * nodes.length)) {
        return false;
      }
    }
    return true;
  }

  private void descend(long target) {
    double[] prices = bestPrices.clone();
    double[] direction = new double[prices.length];
    long cost = choices.stream().mapToLong(Choices::cost).sum() + 5L * prices.length;
    long reserve = budget.left() / 4;
    double stride = 1.5;
    int failures = 0;
    do {
      double bound = evaluate(prices);
      failures = bound < lowest - 1e-4 * (bound - target) ? 0 : failures + 1;
      if (bound < lowest) {
        lowest = bound;
        bestPrices = prices.clone();
      }
      if (failures >= PATIENCE) {
        failures = 0;
        stride /= 2;
      }
      if (!step(prices, direction, stride * (bound - target))) {
        return;
      }
    } while (lowest + margin(lowest) >= target + 1
        && stride > 1e-3
        && budget.spend(cost)
        && budget.left() > reserve);
  }

  /** Raises the prices of nodes in demand and lowers the others', with some momentum. */
  private boolean step(double[] prices, double[] direction, double drop) {
    double norm = 0;
    for (int node = 0; node < prices.length; node++) {
      direction[node] = 0.7 * direction[node] + 0.3 * (use[node] - 1);
      norm += prices[node] > 0 || direction[node] > 0 ? direction[node] * direction[node] : 0;
    }
    for (int node = 0; node < prices.length && norm > 0; node++) {
      prices[node] = Math.max(0, prices[node] + 0.3 * drop * direction[node] / norm);
    }
    return norm > 1e-12;
  }

  private double evaluate(double[] prices) {
    Arrays.fill(use, 0);
    double bound = anchorValue + Arrays.stream(prices).sum();
    for (Choices each : choices) {
      bound += each.bestProfit(prices, use);
    }
    return bound;
  }
}
