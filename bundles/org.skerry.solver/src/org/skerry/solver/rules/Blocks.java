package org.skerry.solver.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A network with each block as one node and its switches as the edges. */
final class Blocks {
  final Network whole;
  final Network graph;
  final int[] anchors;
  private final int[] firstNode;
  private final int[] switches;

  Blocks(Network whole) {
    this.whole = whole;
    firstNode =
        IntStream.range(0, whole.nodeCount()).filter(node -> whole.block(node) == node).toArray();
    switches =
        IntStream.range(0, whole.edgeCount()).filter(edge -> !whole.edge(edge).isFixed()).toArray();
    List<Network.Edge> edges =
        Arrays.stream(switches)
            .mapToObj(whole::edge)
            .map(edge -> edge.between(of(edge.from()), of(edge.to())))
            .toList();
    graph = new Network(sums(whole), edges, whole.rules());
    anchors =
        IntStream.range(0, firstNode.length)
            .filter(block -> graph.node(block).role().leads())
            .toArray();
  }

  private int of(int node) {
    return Arrays.binarySearch(firstNode, whole.block(node));
  }

  /** By block, for a network of the same shape. */
  List<Network.Node> sums(Network alike) {
    List<Network.Node> sums =
        new ArrayList<>(
            Collections.nCopies(firstNode.length, new Network.Node(0, 0, Network.Role.FOLLOWER)));
    for (int node = 0; node < alike.nodeCount(); node++) {
      Network.Node own = alike.node(node);
      Network.Node sum = sums.get(of(node));
      sums.set(
          of(node),
          new Network.Node(
              sum.demand() + own.demand(),
              sum.value() + own.value(),
              own.role().leads() ? own.role() : sum.role()));
    }
    return sums;
  }

  int size() {
    return firstNode.length;
  }

  boolean conducts(Switching ofWhole, int edge) {
    return ofWhole.on()[switches[edge]];
  }

  boolean isLive(Switching ofWhole, int block) {
    return ofWhole.live()[firstNode[block]];
  }

  boolean allow(int[] members) {
    int[] counts = new int[Network.Role.values().length];
    Arrays.stream(members).forEach(block -> counts[graph.node(block).role().ordinal()]++);
    return graph
        .rules()
        .allow(counts[Network.Role.GRID.ordinal()], counts[Network.Role.ANCHOR.ordinal()]);
  }

  /**
   * The edges of a tree on these sorted blocks, and where loops may stay, its other closed ones.
   */
  IntStream conducting(int[] members, IntStream tree) {
    if (!graph.rules().meshed()) {
      return tree;
    }
    IntStream loops =
        Arrays.stream(members)
            .flatMap(
                block ->
                    IntStream.range(graph.firstArc(block), graph.firstArc(block + 1))
                        .map(graph::edgeOf)
                        .filter(
                            edge ->
                                graph.edge(edge).kind() == Network.Kind.CLOSED
                                    && Arrays.binarySearch(members, graph.edge(edge).other(block))
                                        >= 0));
    return IntStream.concat(tree, loops).distinct();
  }

  Isle isle(int[] members, IntStream tree) {
    return new Isle(
        Arrays.stream(members).mapToObj(block -> firstNode[block]).toList(),
        conducting(members, tree).sorted().mapToObj(edge -> switches[edge]).toList());
  }
}
