package org.skerry.solver.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.skerry.solver.Problem;
import org.skerry.solver.util.Shuffle;

/**
 * The paper's generator. It grows random connected islands in a graph and turns one node of each
 * into a supply equal to the demand of the others, so the optimum is the total supply.
 */
public final class Generator {
  private static final int FREE = -1;

  private final Recipe recipe;
  private final Random random;
  private final long[] weights;
  private final int[] ends;
  private final int[] islandOf;

  private Generator(Recipe recipe, long seed) {
    this.recipe = recipe;
    // Random's sequence is fixed by its specification, but starts alike for nearby seeds.
    random = new Random(new SplittableRandom(seed).nextLong());
    weights = new long[recipe.nodes()];
    Arrays.setAll(weights, node -> -1L - random.nextInt(recipe.maxDemand()));
    ends = LatticeGraph.edges(recipe.nodes(), recipe.edgesPerNode(), random);
    islandOf = new int[recipe.nodes()];
    Arrays.fill(islandOf, FREE);
    growIslands(build());
    plantSupplies();
  }

  public static Problem planted(Recipe recipe, long seed) {
    return new Generator(recipe, seed).build();
  }

  /** The optimum of a planted instance. */
  public static long totalSupply(Problem problem) {
    return -Arrays.stream(problem.anchors()).mapToLong(problem::demand).sum();
  }

  /** The same graph with its supplies dealt out anew and scaled, so that no optimum is known. */
  public static Problem shuffleSupplies(Problem problem, double scale, long seed) {
    int[] anchors = problem.anchors();
    int[] order = Shuffle.of(anchors.length, new Random(new SplittableRandom(~seed).nextLong()));
    Problem.Builder builder = new Problem.Builder();
    int dealt = 0;
    for (int node = 0; node < problem.nodeCount(); node++) {
      builder.addWeighted(
          problem.isAnchor(node)
              ? Math.round(-scale * problem.demand(anchors[order[dealt++]]))
              : -problem.demand(node));
      for (int arc = problem.firstArc(node); arc < problem.firstArc(node + 1); arc++) {
        if (problem.target(arc) < node) {
          builder.addEdge(problem.target(arc), node);
        }
      }
    }
    return builder.build();
  }

  private Problem build() {
    Problem.Builder builder = new Problem.Builder();
    Arrays.stream(weights).forEach(builder::addWeighted);
    for (int end = 0; end < ends.length; end += 2) {
      builder.addEdge(ends[end], ends[end + 1]);
    }
    return builder.build();
  }

  /** Each island starts as a pair, so that no supply is zero; then random ones grow by a node. */
  private void growIslands(Problem graph) {
    List<List<Integer>> borders = new ArrayList<>();
    int[] pairs = Shuffle.of(recipe.nodes() / 2, random);
    for (int island = 0; island < recipe.supplies(); island++) {
      borders.add(new ArrayList<>());
      claim(graph, 2 * pairs[island], island, borders.get(island));
      claim(graph, 2 * pairs[island] + 1, island, borders.get(island));
    }
    List<Integer> growing = new ArrayList<>(IntStream.range(0, recipe.supplies()).boxed().toList());
    long missing = Math.round(recipe.cover() * recipe.nodes()) - 2L * recipe.supplies();
    while (missing > 0 && !growing.isEmpty()) {
      int island = removeRandom(growing);
      List<Integer> border = borders.get(island);
      while (!border.isEmpty()) {
        int node = removeRandom(border);
        if (islandOf[node] == FREE) {
          claim(graph, node, island, border);
          growing.add(island);
          missing--;
          break;
        }
      }
    }
  }

  private void claim(Problem graph, int node, int island, List<Integer> border) {
    islandOf[node] = island;
    for (int arc = graph.firstArc(node); arc < graph.firstArc(node + 1); arc++) {
      if (islandOf[graph.target(arc)] == FREE) {
        border.add(graph.target(arc));
      }
    }
  }

  private int removeRandom(List<Integer> list) {
    Collections.swap(list, random.nextInt(list.size()), list.size() - 1);
    return list.remove(list.size() - 1);
  }

  private void plantSupplies() {
    int[] supplyOf = new int[recipe.supplies()];
    Arrays.fill(supplyOf, FREE);
    for (int node : Shuffle.of(recipe.nodes(), random)) {
      int island = islandOf[node];
      if (island != FREE && supplyOf[island] == FREE) {
        supplyOf[island] = node;
        weights[node] = 0;
      } else if (island != FREE) {
        weights[supplyOf[island]] -= weights[node];
      }
    }
  }
}
