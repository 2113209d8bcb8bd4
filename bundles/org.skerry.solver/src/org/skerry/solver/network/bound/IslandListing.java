package org.skerry.solver.network.bound;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.solver.network.BlockGraph;
import org.skerry.solver.network.Network;
import org.skerry.solver.util.Budget;

/** Lists every island that balances in watts and keeps the cap, each under its first anchor. */
public final class IslandListing {
  private static final int MOST_BLOCKS = 512;
  private static final int MOST_LISTED = 1_500_000;

  final BlockGraph blocks;
  final long mostOperations;

  /** One for each anchor, the most valuable first. Once they are whole, the shortest come first. */
  final List<List<ListedIsland>> lists = new ArrayList<>();

  private final Network graph;
  private final long[][] demands;

  private final IntPredicate ruledOut;
  private final BitSet unusable = new BitSet();
  private Budget budget = new Budget(0, () -> true);
  private int listed;

  /**
   * @param demands by network and block: an island whose sum is above 0 in any of them cannot hold
   * @param ruledOut the switches that close a loop which no island may have
   */
  public IslandListing(
      BlockGraph blocks, long[][] demands, long mostOperations, IntPredicate ruledOut) {

    this.blocks = blocks;
    this.demands = demands;
    this.mostOperations = mostOperations;
    this.ruledOut = ruledOut;
    graph = blocks.graph;
  }

  boolean isCapped() {
    return mostOperations < Long.MAX_VALUE;
  }

  boolean isWhole() {
    return lists.size() == blocks.anchors.length;
  }

  private boolean isHopeless() {
    return listed > MOST_LISTED || blocks.size() > MOST_BLOCKS;
  }

  /** Returns whether the list is whole. */
  boolean extend(Budget steps) {
    budget = steps;
    if (lists.isEmpty() && !isHopeless()) {
      IntStream.range(0, graph.edgeCount()).filter(ruledOut).forEach(unusable::set);
    }
    while (!isWhole() && !isHopeless()) {
      int before = listed;
      Growth growth = new Growth(lists.size());
      growth.add(null, -1, blocks.anchors[lists.size()], 0, 0);
      if (budget.left() == 0 || isHopeless()) {
        listed = isHopeless() ? listed : before;
        break;
      }
      growth.found.sort(Comparator.comparingLong(island -> -island.value));
      lists.add(growth.found);
    }

    if (isWhole()) {
      lists.sort(Comparator.comparingInt(List::size));
    }
    return isWhole();
  }

  /** Grows the islands of one anchor, each once: a switch that is passed over stays open. */
  private final class Growth {
    final List<ListedIsland> found = new ArrayList<>();
    private final boolean[] shut = new boolean[blocks.size()];
    private final int[] roles = new int[Network.Role.COUNT];
    private final int[] exits = new int[graph.edgeCount()];
    private final boolean[] offered = new boolean[graph.edgeCount()];
    private int exitCount;

    /** By network: the island's net demand, and all the supply that could still join it. */
    private final long[] net = new long[demands.length];

    private final long[] spare = new long[demands.length];

    Growth(int first) {
      for (int at = 0; at < blocks.anchors.length; at++) {
        shut[blocks.anchors[at]] = at < first || at > first && blocks.keepsAnchorsApart;
      }
      for (int block = 0; block < shut.length; block++) {
        shut[block] |= graph.node(block).role() == Network.Role.BARRED;
        for (int at = 0; at < spare.length && !shut[block]; at++) {
          spare[at] += Math.min(0, demands[at][block]);
        }
      }
    }

    /**
     * The block is -1 for a switch that closes a loop. Exits before the next are settled, at so
     * many operations.
     */
    void add(@Nullable ListedIsland smaller, int edge, int block, int next, long spent) {
      book(block, 1);
      int known = exitCount;
      if (budget.spend(30)
          && everyNetwork(at -> net[at] + spare[at] <= 0)
          && ++listed <= MOST_LISTED) {
        ListedIsland island = extend(smaller, edge, block);
        if (everyNetwork(at -> net[at] <= 0)
            && graph.rules().allow(roles)
            && canLeaveOpen(next, spent)
            && (island.value > 0 || roles[Network.Role.GRID.ordinal()] > 0)) {
          found.add(island);
        }
        if (everyNetwork(at -> net[at] <= 0 || canReachSupply(island, next, at))) {
          growFrom(island, next, spent);
        }
      }
      while (exitCount > known) {
        offered[exits[--exitCount]] = false;
      }
      book(block, -1);
    }

    private boolean everyNetwork(IntPredicate holds) {
      for (int at = 0; at < net.length; at++) {
        if (!holds.test(at)) {
          return false;
        }
      }
      return true;
    }

    private boolean canLeaveOpen(int next, long spent) {
      long sum = spent;
      for (int at = next; at < exitCount && isCapped(); at++) {
        sum += graph.edge(exits[at]).operationsIf(false, true);
      }
      return sum <= mostOperations;
    }

    /**
     * Dijkstra's method from the exits that are left. For some distance, the supply within it must
     * cover both the island's deficit and the load on the way.
     */
    private boolean canReachSupply(ListedIsland island, int next, int network) {
      long[] demand = demands[network];
      long[] seen = island.members.clone();
      PriorityQueue<long[]> waiting = new PriorityQueue<>(Comparator.comparingLong(way -> way[0]));
      for (int at = next; at < exitCount; at++) {
        offer(graph.edge(exits[at]), 0, demand, seen, waiting);
      }
      for (long supply = 0; !waiting.isEmpty() && budget.spend(10); ) {
        long distance = waiting.element()[0];
        int block = (int) waiting.remove()[1];
        supply -= Math.min(0, demand[block]);
        if (supply >= net[network] + distance) {
          return true;
        }
        for (int arc = graph.firstArc(block);
            arc < graph.firstArc(block + 1) && net[network] + distance + spare[network] <= 0;
            arc++) {
          offer(graph.edge(graph.edgeOf(arc)), distance, demand, seen, waiting);
        }
      }
      return false;
    }

    private void offer(
        Network.Edge edge, long distance, long[] demand, long[] seen, Queue<long[]> waiting) {
      int far = ListedIsland.has(seen, edge.from()) ? edge.to() : edge.from();
      if (!ListedIsland.has(seen, far) && !shut[far]) {
        seen[far / 64] |= 1L << far;
        waiting.add(new long[] {distance + Math.max(0, demand[far]), far});
      }
    }

    private void growFrom(ListedIsland island, int next, long before) {
      long spent = before;
      for (int at = next; at < exitCount && budget.left() > 0 && listed <= MOST_LISTED; at++) {
        Network.Edge exit = graph.edge(exits[at]);
        int far = ListedIsland.has(island.members, exit.from()) ? exit.to() : exit.from();
        boolean loop = ListedIsland.has(island.members, far);
        long closing = spent + exit.operationsIf(true, true);
        if (closing <= mostOperations
            && (loop ? graph.rules().meshed() && !unusable.get(exits[at]) : !shut[far])) {
          add(island, exits[at], loop ? -1 : far, at + 1, closing);
        }
        spent += exit.operationsIf(false, true);
      }
    }

    private ListedIsland extend(@Nullable ListedIsland smaller, int edge, int block) {
      long[] members =
          smaller == null ? new long[(blocks.size() + 63) / 64] : smaller.members.clone();
      long value = smaller == null ? 0 : smaller.value;
      if (block >= 0) {
        members[block / 64] |= 1L << block;
        value += graph.node(block).value();
        for (int arc = graph.firstArc(block); arc < graph.firstArc(block + 1); arc++) {
          if (!offered[graph.edgeOf(arc)]) {
            offered[graph.edgeOf(arc)] = true;
            exits[exitCount++] = graph.edgeOf(arc);
          }
        }
      }
      return new ListedIsland(
          smaller, smaller == null ? block : smaller.anchor, edge, members, value);
    }

    private void book(int block, int sign) {
      for (int at = 0; at < net.length && block >= 0; at++) {
        net[at] += sign * demands[at][block];
        spare[at] -= sign * Math.min(0, demands[at][block]);
        roles[graph.node(block).role().ordinal()] += at == 0 ? sign : 0;
      }
    }
  }
}
