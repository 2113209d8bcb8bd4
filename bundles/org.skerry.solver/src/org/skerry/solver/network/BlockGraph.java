package org.skerry.solver.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.skerry.solver.network.search.PlainRelaxation;

/** A network with each block as one node and its switches as the edges. */
public final class BlockGraph {
  public final Network whole;
  public final Network graph;
  public final int[] anchors;
  public final boolean keepsAnchorsApart;

  private final int[] firstNode;
  private final int[] switches;
  private final int[] blockOf;

  public BlockGraph(Network whole) {
    this.whole = whole;
    firstNode =
        IntStream.range(0, whole.nodeCount()).filter(node -> whole.block(node) == node).toArray();
    switches =
        IntStream.range(0, whole.edgeCount()).filter(edge -> !whole.edge(edge).isFixed()).toArray();
    blockOf =
        IntStream.range(0, whole.nodeCount())
            .map(node -> Arrays.binarySearch(firstNode, whole.block(node)))
            .toArray();
    keepsAnchorsApart = whole.keepsAnchorsApart();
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

  /** The block of a node of the whole network. */
  public int of(int node) {
    return blockOf[node];
  }

  /** By block, for a network of the same shape: no more supply than its switches can carry away. */
  public long[] leastDemands(Network alike) {
    long[] outlets = PlainRelaxation.outlets(alike);
    List<Network.Node> sums = sums(alike);
    return IntStream.range(0, size())
        .mapToLong(block -> Math.max(sums.get(block).demand(), -outlets[firstNode[block]]))
        .toArray();
  }

  /** Sums what is given by node. */
  public long[] byBlock(long[] byNode) {
    long[] sums = new long[size()];
    for (int node = 0; node < byNode.length; node++) {
      sums[of(node)] += byNode[node];
    }
    return sums;
  }

  private List<Network.Node> sums(Network alike) {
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
              own.role() == Network.Role.FOLLOWER ? sum.role() : own.role()));
    }
    return sums;
  }

  public int size() {
    return firstNode.length;
  }

  public boolean conducts(Switching ofWhole, int edge) {
    return ofWhole.on()[switches[edge]];
  }

  public boolean isLive(Switching ofWhole, int block) {
    return ofWhole.live()[firstNode[block]];
  }

  /** From the blocks and switches of an island of this graph. */
  public Subgraph subgraph(int[] members, int[] conducting) {
    int[] nodes = new int[members.length];
    Arrays.setAll(nodes, at -> firstNode[members[at]]);
    int[] edges = new int[conducting.length];
    Arrays.setAll(edges, at -> switches[conducting[at]]);
    return new Subgraph(nodes, edges);
  }

  /** The keys of an island's blocks and switches add up to its own, in the manner of Zobrist. */
  public static long keyOfBlock(int block) {
    return scrambled(2L * block);
  }

  public static long keyOfSwitch(int edge) {
    return scrambled(2L * edge + 1);
  }

  /** One step of SplitMix64. */
  private static long scrambled(long seed) {
    long bits = seed + 0x9e3779b97f4a7c15L;
    bits = (bits ^ bits >>> 30) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ bits >>> 27) * 0x94d049bb133111ebL;
    return bits ^ bits >>> 31;
  }
}
