package org.skerry.solver.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.skerry.solver.util.Budget;

/** Lists every tree of blocks round an anchor, and packs the best of those that pass a test. */
final class EveryIsle {
  private static final int MOST = 200_000;

  private final Blocks blocks;
  private final Network graph;
  private final Predicate<Isle> test;
  private final Budget budget;

  /** By relaxation and block: an island whose sum is above 0 in any of them cannot pass. */
  private final long[][] demands;

  private final List<List<Tree>> options = new ArrayList<>();
  private final Set<Tree> refuted = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Tree> passed = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Tree> chosen = new ArrayDeque<>();
  private int listed;
  private long value;
  private List<Isle> best = List.of();

  private record Tree(long members, int[] edges, long value) {}

  EveryIsle(Blocks blocks, List<Network> relaxations, Predicate<Isle> test, Budget budget) {
    this.blocks = blocks;
    this.test = test;
    this.budget = budget;
    graph = blocks.graph;
    demands =
        relaxations.stream()
            .map(each -> blocks.sums(each).stream().mapToLong(Network.Node::demand).toArray())
            .toArray(long[][]::new);
  }

  /** Looks for more than the value known, and returns whether it saw everything. */
  boolean solve(long known) {
    value = known;
    long closed = 0;
    for (int at = 0; at < blocks.anchors.length && blocks.size() <= Long.SIZE; at++) {
      options.add(new ArrayList<>());
      long others =
          graph.keepsAnchorsApart()
              ? Arrays.stream(blocks.anchors).mapToLong(anchor -> 1L << anchor).sum()
              : closed;
      grow(new Tree(0, new int[0], 0), blocks.anchors[at], -1, List.of(), others);
      options.get(at).sort(Comparator.comparingLong(tree -> -tree.value()));
      closed |= 1L << blocks.anchors[at];
    }
    if (blocks.size() > Long.SIZE || listed > MOST) {
      return false;
    }
    pack(0, 0, 0);
    return budget.left() > 0;
  }

  /** Empty when nothing beat the value known. */
  List<Isle> best() {
    return best;
  }

  private void grow(Tree smaller, int block, int edge, List<Integer> exits, long closed) {
    int[] edges =
        edge < 0
            ? smaller.edges()
            : IntStream.concat(Arrays.stream(smaller.edges()), IntStream.of(edge)).toArray();
    Tree tree =
        new Tree(
            smaller.members() | 1L << block, edges, smaller.value() + graph.node(block).value());
    if (++listed > MOST || !budget.spend(500) || !fits(tree.members(), ~closed)) {
      return;
    }
    if (tree.value() > 0 && fits(tree.members(), 0) && blocks.allow(members(tree))) {
      options.get(options.size() - 1).add(tree);
    }
    List<Integer> onward = new ArrayList<>(exits);
    IntStream.range(graph.firstArc(block), graph.firstArc(block + 1))
        .map(graph::edgeOf)
        .forEach(onward::add);
    for (int at = 0; at < onward.size(); at++) {
      Network.Edge exit = graph.edge(onward.get(at));
      int next = (tree.members() >>> exit.from() & 1) == 1 ? exit.to() : exit.from();
      if (((tree.members() | closed) >>> next & 1) == 0) {
        grow(tree, next, onward.get(at), onward.subList(at + 1, onward.size()), closed);
      }
    }
  }

  /** Whether these blocks could balance, with all generation among the helpers. */
  private boolean fits(long members, long helpers) {
    for (long[] demand : demands) {
      long sum = 0;
      for (int block = 0; block < demand.length; block++) {
        sum +=
            (members >>> block & 1) == 1
                ? demand[block]
                : (helpers >>> block & 1) * Math.min(0, demand[block]);
      }
      if (sum > 0) {
        return false;
      }
    }
    return true;
  }

  private static int[] members(Tree tree) {
    return BitSet.valueOf(new long[] {tree.members()}).stream().toArray();
  }

  private void pack(int anchor, long taken, long sum) {
    if (sum > value) {
      value = sum;
      best = chosen.stream().map(this::isle).toList();
    }
    if (anchor == options.size()) {
      return;
    }
    long others =
        IntStream.range(anchor + 1, options.size())
            .mapToLong(later -> bestBeside(later, taken))
            .sum();
    for (Tree tree : options.get(anchor)) {
      if (sum + tree.value() + others <= value || !budget.spend(2)) {
        break;
      }
      if ((tree.members() & taken) == 0 && passes(tree)) {
        chosen.push(tree);
        pack(anchor + 1, taken | tree.members(), sum + tree.value());
        chosen.pop();
      }
    }
    if (sum + others > value && budget.left() > 0) {
      pack(anchor + 1, taken, sum);
    }
  }

  private long bestBeside(int anchor, long taken) {
    for (Tree tree : options.get(anchor)) {
      if (!budget.spend(2) || (tree.members() & taken) == 0 && passes(tree)) {
        return tree.value();
      }
    }
    return 0;
  }

  private boolean passes(Tree tree) {
    if (!passed.contains(tree) && !refuted.contains(tree) && budget.spend(1 << 12)) {
      (test.test(isle(tree)) ? passed : refuted).add(tree);
    }
    return budget.spend(20) && passed.contains(tree);
  }

  private Isle isle(Tree tree) {
    return blocks.isle(members(tree), Arrays.stream(tree.edges()));
  }
}
