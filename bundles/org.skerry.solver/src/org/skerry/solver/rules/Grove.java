package org.skerry.solver.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Islands as trees of blocks, each hung from an anchor, that grow and shrink under a test. */
final class Grove {
  private static final int DARK = -1;
  private static final int LONGEST_SPUR = 4;

  private final Blocks blocks;
  private final Network graph;
  private final Predicate<Isle> test;
  private final int[] root;

  /** The edge towards the root. */
  private final int[] via;

  Grove(Blocks blocks, Predicate<Isle> test, Switching start) {
    this(blocks, test, new int[blocks.size()], new int[blocks.size()]);
    Arrays.fill(root, DARK);
    for (int anchor : blocks.anchors) {
      if (isDark(anchor) && blocks.isLive(start, anchor)) {
        plant(anchor);
        List<Integer> reached = new ArrayList<>(List.of(anchor));
        for (int at = 0; at < reached.size(); at++) {
          for (int edge : edges(reached.get(at))) {
            int next = graph.edge(edge).other(reached.get(at));
            if (blocks.conducts(start, edge) && isDark(next)) {
              attach(next, edge, anchor);
              reached.add(next);
            }
          }
        }
      }
    }
  }

  private Grove(Blocks blocks, Predicate<Isle> test, int[] root, int[] via) {
    this.blocks = blocks;
    this.test = test;
    this.root = root;
    this.via = via;
    graph = blocks.graph;
  }

  Grove copy() {
    return new Grove(blocks, test, root.clone(), via.clone());
  }

  boolean isDark(int block) {
    return root[block] == DARK;
  }

  int rootOf(int block) {
    return root[block];
  }

  int[] edges(int block) {
    return IntStream.range(graph.firstArc(block), graph.firstArc(block + 1))
        .map(graph::edgeOf)
        .toArray();
  }

  int[] members(int top) {
    return IntStream.range(0, root.length).filter(block -> root[block] == top).toArray();
  }

  long value(int top) {
    return Arrays.stream(members(top)).mapToLong(block -> graph.node(block).value()).sum();
  }

  int[] roots() {
    return Arrays.stream(blocks.anchors).filter(anchor -> root[anchor] == anchor).toArray();
  }

  void plant(int anchor) {
    attach(anchor, DARK, anchor);
  }

  private void attach(int block, int edge, int top) {
    root[block] = top;
    via[block] = edge;
  }

  int[] children(int block) {
    return Arrays.stream(edges(block))
        .filter(
            edge ->
                edge != via[block]
                    && root[graph.edge(edge).other(block)] == root[block]
                    && via[graph.edge(edge).other(block)] == edge)
        .map(edge -> graph.edge(edge).other(block))
        .toArray();
  }

  /** Darkens the block and all that hangs from it. */
  void cut(int block) {
    Deque<Integer> waiting = new ArrayDeque<>(List.of(block));
    while (!waiting.isEmpty()) {
      int next = waiting.pop();
      Arrays.stream(children(next)).forEach(waiting::push);
      root[next] = DARK;
    }
  }

  private IntStream tree(int[] members) {
    return Arrays.stream(members).map(block -> via[block]).filter(edge -> edge != DARK);
  }

  private boolean holds(int top) {
    int[] members = members(top);
    return blocks.allow(members) && test.test(blocks.isle(members, tree(members)));
  }

  /** Strips the tips that are worth least for their demand until it holds, or it is dark. */
  void mend(int top) {
    mend(top, true);
  }

  /** Keeping generation to the last also keeps the loads on the way to it, whatever their worth. */
  void mend(int top, boolean keepGeneration) {
    if (root[top] == top && !holds(top)) {
      List<Integer> order = strippingOrder(top, keepGeneration);
      int fails = 0;
      int passes = order.size();
      for (int stride = 1; passes - fails > 1; stride *= 2) {
        int tried = Math.min(fails + stride, (fails + passes) / 2);
        order.subList(0, tried).forEach(block -> root[block] = DARK);
        boolean holds = holds(top);
        order.forEach(block -> root[block] = top);
        passes = holds ? tried : passes;
        fails = holds ? fails : tried;
        stride = Math.min(stride, order.size());
      }
      order.subList(0, passes).forEach(block -> root[block] = DARK);
    }
    if (root[top] == top
        && Arrays.stream(members(top))
            .noneMatch(
                block ->
                    graph.node(block).value() > 0
                        || graph.node(block).role() == Network.Role.GRID)) {
      cut(top);
    }
  }

  private List<Integer> strippingOrder(int top, boolean keepGeneration) {
    PriorityQueue<Integer> tips =
        new PriorityQueue<>(
            Comparator.comparingDouble((Integer block) -> worth(block, keepGeneration))
                .thenComparing(block -> graph.node(block).value())
                .thenComparing(block -> block));
    int[] left = new int[root.length];
    for (int block : members(top)) {
      left[block] = children(block).length;
      if (left[block] == 0) {
        tips.add(block);
      }
    }
    List<Integer> order = new ArrayList<>();
    while (!tips.isEmpty()) {
      int block = tips.remove();
      order.add(block);
      if (block != top && --left[graph.edge(via[block]).other(block)] == 0) {
        tips.add(graph.edge(via[block]).other(block));
      }
    }
    return order;
  }

  private double worth(int block, boolean keepGeneration) {
    Network.Node node = graph.node(block);
    return keepGeneration && node.demand() < 0
        ? Double.POSITIVE_INFINITY
        : node.value() / Math.max(1.0, node.demand());
  }

  /** Tries dark neighbours in random order, and keeps each with which the island holds. */
  void grow(int top, int tries, SplittableRandom random, BooleanSupplier stop) {
    List<int[]> frontier = new ArrayList<>();
    Arrays.stream(members(top)).forEach(block -> frontier.addAll(exits(block)));
    for (int left = tries; left > 0 && !frontier.isEmpty() && !stop.getAsBoolean(); left--) {
      Collections.swap(frontier, random.nextInt(frontier.size()), frontier.size() - 1);
      int[] exit = frontier.remove(frontier.size() - 1);
      if (isDark(exit[0])) {
        extend(top, exit, random).forEach(block -> frontier.addAll(exits(block)));
      }
    }
  }

  /** A block that does not fit may still lead to generation, so the spur goes on a little. */
  private List<Integer> extend(int top, int[] first, SplittableRandom random) {
    List<Integer> spur = new ArrayList<>();
    List<int[]> onward = new ArrayList<>(List.<int[]>of(first));
    while (!onward.isEmpty() && spur.size() < LONGEST_SPUR) {
      int[] exit =
          onward.stream()
              .filter(each -> graph.node(each[0]).demand() < 0)
              .findFirst()
              .orElse(onward.get(random.nextInt(onward.size())));
      attach(exit[0], exit[1], top);
      spur.add(exit[0]);
      if ((spur.size() == 1 || graph.node(exit[0]).demand() < 0) && holds(top)) {
        return spur;
      }
      onward = exits(exit[0]);
    }
    spur.forEach(block -> root[block] = DARK);
    return List.of();
  }

  /** Each a dark neighbour and the edge to it. */
  private List<int[]> exits(int block) {
    return Arrays.stream(edges(block))
        .mapToObj(edge -> new int[] {graph.edge(edge).other(block), edge})
        .filter(exit -> isDark(exit[0]))
        .toList();
  }

  List<Isle> isles() {
    return Arrays.stream(roots())
        .mapToObj(this::members)
        .map(members -> blocks.isle(members, tree(members)))
        .toList();
  }

  /** Of the graph of blocks. */
  Switching switching() {
    Switching switching = Switching.dark(graph);
    for (int top : roots()) {
      int[] members = members(top);
      Arrays.stream(members).forEach(block -> switching.live()[block] = true);
      blocks.conducting(members, tree(members)).forEach(edge -> switching.on()[edge] = true);
    }
    return switching;
  }
}
