package org.skerry.solver.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.skerry.solver.util.Budget;
import org.skerry.solver.util.DisjointSets;

/**
 * A connected part of a network that has an anchor, as a network of its own with its best so far.
 */
final class Part {
  final Network network;
  final Walk walk;
  long bound;
  private final int[] nodes;
  private final int[] edges;

  private Part(
      Network whole,
      List<Integer> nodeList,
      List<Integer> edgeList,
      long operationPrice,
      long seed) {
    nodes = nodeList.stream().mapToInt(node -> node).toArray();
    edges = edgeList.stream().mapToInt(edge -> edge).toArray();
    List<Network.Edge> own = new ArrayList<>();
    for (int index : edges) {
      Network.Edge edge = whole.edge(index);
      own.add(
          edge.between(
              Arrays.binarySearch(nodes, edge.from()), Arrays.binarySearch(nodes, edge.to())));
    }
    network = new Network(nodeList.stream().map(whole::node).toList(), own, whole.rules());
    walk = new Walk(network, operationPrice, seed);
    bound = TransportBound.of(network);
  }

  /** The smallest first. */
  static List<Part> of(Network whole, long operationPrice, long seed) {
    DisjointSets joined = new DisjointSets(whole.nodeCount());
    IntStream.range(0, whole.edgeCount())
        .forEach(edge -> joined.join(whole.edge(edge).from(), whole.edge(edge).to()));
    Map<Integer, List<Integer>> edges =
        IntStream.range(0, whole.edgeCount())
            .boxed()
            .collect(Collectors.groupingBy(edge -> joined.find(whole.edge(edge).from())));
    return IntStream.range(0, whole.nodeCount())
        .boxed()
        .collect(Collectors.groupingBy(joined::find, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .filter(nodes -> nodes.stream().anyMatch(node -> whole.node(node).role().leads()))
        .sorted(Comparator.comparingInt(List::size))
        .map(
            nodes ->
                new Part(
                    whole,
                    nodes,
                    edges.getOrDefault(nodes.get(0), List.of()),
                    operationPrice,
                    seed))
        .toList();
  }

  boolean isOpen() {
    return walk.value() < bound;
  }

  Switching cutFrom(Switching whole) {
    Switching own = Switching.dark(network);
    for (int at = 0; at < nodes.length; at++) {
      own.live()[at] = whole.live()[nodes[at]];
    }
    for (int at = 0; at < edges.length; at++) {
      own.on()[at] = whole.on()[edges[at]];
    }
    return own;
  }

  void writeTo(Switching whole) {
    for (int at = 0; at < nodes.length; at++) {
      whole.live()[nodes[at]] = walk.best().live()[at];
    }
    for (int at = 0; at < edges.length; at++) {
      whole.on()[edges[at]] = walk.best().on()[at];
    }
  }

  /** Starts from these islands, mended where they break a rule and grown where they can. */
  void startFrom(Switching islands, boolean onlyShrink, Budget budget) {
    walk.offer(Settling.of(network, edge -> islands.on()[edge]));
    if (walk.value() < network.value(islands)) {
      // Whatever the budget: without this the islands that break a rule would be lost whole.
      walk.solveAround(islands, onlyShrink, new Budget(Long.MAX_VALUE, () -> false));
      if (Meshing.suits(network)) {
        new Meshing(network, walk, budget).trim(islands);
      }
    }
  }

  /** Also tries the network as it normally stands, which restores supply with few operations. */
  void startAfresh() {
    Budget budget = new Budget(Long.MAX_VALUE, () -> false);
    walk.solveAround(walk.best(), false, budget);
    walk.solveAround(Switching.dark(network), false, budget);
  }

  /** Returns the moves made. */
  int search(int moves, SplittableRandom random, Budget budget) {
    int made = walk.anneal(moves, bound, budget);
    if (Meshing.suits(network) && isOpen()) {
      new Meshing(network, walk, budget).wander(moves, bound, random);
    }
    return Math.max(1, made);
  }

  void prove(Budget budget) {
    boolean isTree = network.edgeCount() < network.nodeCount();
    boolean proven =
        Meshing.suits(network) && !isTree
            ? new Meshing(network, walk, budget).tryAll()
            : EveryTree.prove(network, walk, budget);
    bound = proven ? walk.value() : bound;
  }

  void pack(Budget budget) {
    if (isOpen() && TrunkPacking.suits(network)) {
      bound = Math.min(bound, TrunkPacking.bound(network, walk, budget));
    }
  }

  void tidy(SplittableRandom random, Budget budget) {
    int patience = Math.min(2000, 20 + 8 * network.edgeCount());
    if (Meshing.suits(network)) {
      new Meshing(network, walk, new Budget(budget.left() / 2, () -> false))
          .wander(patience, 0, random);
    }
    walk.tidy(patience, budget);
  }
}
