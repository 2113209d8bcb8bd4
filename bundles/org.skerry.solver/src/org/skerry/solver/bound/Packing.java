package org.skerry.solver.bound;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.skerry.solver.Outcome;
import org.skerry.solver.Problem;
import org.skerry.solver.Solution;
import org.skerry.solver.util.Budget;

/**
 * Branch and bound over listed islands, one for each anchor. A packing falls short of the price
 * bound by each island's regret, the profit it forgoes, and by the price of each node left over. So
 * only islands of little regret can be part of a better solution.
 */
final class Packing {
  private static final int MOST_NODES = 1024;
  private static final int MOST_SHAPES = 400_000;

  private record Shape(int anchor, long[] nodes, long value, double regret) {}

  private final Problem problem;
  private final double[] prices;
  private final double priceBound;
  private final Budget budget;
  private final int words;
  private final Deque<Shape> chosen = new ArrayDeque<>();
  private Solution best;

  private Packing(
      Problem problem, double[] prices, double priceBound, Solution known, Budget budget) {
    this.problem = problem;
    this.prices = prices;
    this.priceBound = priceBound + PriceBound.margin(priceBound);
    this.budget = budget;
    words = (problem.nodeCount() + 63) / 64;
    best = known;
  }

  static Outcome solve(
      Problem problem,
      List<Catalogue> catalogues,
      double[] prices,
      double priceBound,
      Outcome known,
      Budget budget) {
    if (problem.nodeCount() > MOST_NODES) {
      return known;
    }
    Packing packing = new Packing(problem, prices, priceBound, known.solution(), budget);
    List<List<Shape>> options = new ArrayList<>();
    int room = MOST_SHAPES;
    for (Catalogue catalogue : catalogues) {
      double most = catalogue.islands().mapToDouble(catalogue::profit).max().orElse(0);
      int[] islands =
          catalogue
              .islands()
              .filter(island -> most - catalogue.profit(island) <= packing.slack())
              .toArray();
      room -= islands.length;
      if (room < 0 || !budget.spend(100L * islands.length)) {
        return known;
      }
      options.add(
          Arrays.stream(islands)
              .mapToObj(island -> packing.shape(catalogue, island, most))
              .sorted(Comparator.comparingDouble(Shape::regret))
              .toList());
    }
    packing.branch(options, new long[packing.words], 0);
    return new Outcome(packing.best, budget.left() > 0 ? packing.best.value() : known.bound());
  }

  /** How much a packing may lose against the price bound and still beat the best. */
  private double slack() {
    return priceBound - best.value() - 1;
  }

  private Shape shape(Catalogue catalogue, int island, double mostProfit) {
    long[] nodes = new long[words];
    long[] value = {problem.value(catalogue.anchor())};
    catalogue.forEachNode(
        island,
        node -> {
          nodes[node / 64] |= 1L << node;
          value[0] += problem.value(node);
        });
    return new Shape(catalogue.anchor(), nodes, value[0], mostProfit - catalogue.profit(island));
  }

  /** Each list of options is sorted by regret, and none of them overlaps {@code taken}. */
  private void branch(List<List<Shape>> options, long[] taken, double regret) {
    if (options.isEmpty()) {
      keepIfBetter();
      return;
    }
    List<Shape> fewest = Collections.min(options, Comparator.comparingInt(List::size));
    double others =
        options.stream()
            .filter(each -> each != fewest)
            .mapToDouble(each -> each.get(0).regret())
            .sum();
    double leftOver = priceOfUnreachable(options, taken);
    for (Shape shape : fewest) {
      double least = regret + shape.regret() + others + leftOver;
      if (least > slack() || budget.left() == 0) {
        return;
      }
      List<List<Shape>> rest = new ArrayList<>();
      if (options.stream()
          .allMatch(each -> each == fewest || narrow(each, shape, slack() - least, rest))) {
        long[] more = taken.clone();
        Arrays.setAll(more, word -> taken[word] | shape.nodes()[word]);
        chosen.push(shape);
        branch(rest, more, regret + shape.regret());
        chosen.pop();
      }
    }
  }

  /**
   * Adds the shapes that fit beside the new one to {@code rest}, and returns whether there are any.
   */
  private boolean narrow(
      List<Shape> shapes, Shape beside, double spareRegret, List<List<Shape>> rest) {
    List<Shape> fitting = new ArrayList<>();
    double most = shapes.get(0).regret() + spareRegret;
    int tried = 0;
    for (; tried < shapes.size() && shapes.get(tried).regret() <= most; tried++) {
      long[] nodes = shapes.get(tried).nodes();
      int word = 0;
      while (word < words && (nodes[word] & beside.nodes()[word]) == 0) {
        word++;
      }
      if (word == words) {
        fitting.add(shapes.get(tried));
      }
    }
    budget.spend(30 + tried * (2L + words));
    rest.add(fitting);
    return !fitting.isEmpty();
  }

  private double priceOfUnreachable(List<List<Shape>> options, long[] taken) {
    long[] reachable = taken.clone();
    for (List<Shape> shapes : options) {
      for (Shape shape : shapes) {
        for (int word = 0; word < words; word++) {
          reachable[word] |= shape.nodes()[word];
        }
      }
    }
    double sum = 0;
    for (int node = 0; node < prices.length; node++) {
      sum += (reachable[node / 64] & 1L << node) == 0 ? prices[node] : 0;
    }
    budget.spend(100 + prices.length);
    return sum;
  }

  private void keepIfBetter() {
    long value = chosen.stream().mapToLong(Shape::value).sum();
    if (value > best.value()) {
      int[] anchorOf = new int[problem.nodeCount()];
      Arrays.fill(anchorOf, Solution.UNSERVED);
      for (Shape shape : chosen) {
        anchorOf[shape.anchor()] = shape.anchor();
        BitSet.valueOf(shape.nodes()).stream().forEach(node -> anchorOf[node] = shape.anchor());
      }
      best = new Solution(anchorOf, value);
    }
  }
}
