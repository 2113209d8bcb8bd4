package org.skerry.planning;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.skerry.solver.rules.Network;
import org.skerry.solver.rules.Settling;
import org.skerry.solver.rules.Switching;
import org.skerry.solver.util.DisjointSets;

/**
 * Margins are learnt on one shape of an island and can be too strict for another. So this adds dark
 * blocks to a plan that holds, one at a time, and asks the load flow itself whether each may stay.
 */
final class Regrowth {
  private static final int MOST_TRIES = 300;

  private final Network network;
  private final long operationPrice;
  private final Predicate<Switching> holds;
  private final long[] blockValue;
  private final long[] blockDemand;
  private final List<List<Integer>> switchesAt = new ArrayList<>();
  private final Set<List<Integer>> refused = new HashSet<>();

  /** Closing these edges in turn leads from an anchor or an island to a block of this value. */
  private record Spur(List<Integer> edges, int block, long value) {}

  Regrowth(Network network, long operationPrice, Predicate<Switching> holds) {
    this.network = network;
    this.operationPrice = operationPrice;
    this.holds = holds;
    blockValue = new long[network.nodeCount()];
    blockDemand = new long[network.nodeCount()];
    for (int node = 0; node < blockValue.length; node++) {
      blockValue[network.block(node)] += network.node(node).value();
      blockDemand[network.block(node)] += network.node(node).demand();
      switchesAt.add(new ArrayList<>(0));
    }
    for (int index = 0; index < network.edgeCount(); index++) {
      Network.Edge edge = network.edge(index);
      if (network.block(edge.from()) != network.block(edge.to())) {
        switchesAt.get(network.block(edge.from())).add(index);
        switchesAt.get(network.block(edge.to())).add(index);
      }
    }
  }

  Switching grow(Switching start, BooleanSupplier stop) {
    Switching best = start;
    Deque<Spur> waiting = spurs(best);
    for (int tries = 0; tries < MOST_TRIES && !waiting.isEmpty() && !stop.getAsBoolean(); tries++) {
      Spur spur = waiting.remove();
      Switching before = best;
      Switching grown =
          Settling.of(
              network,
              edge -> before.on()[edge] || spur.edges().contains(edge),
              node -> before.live()[node] || node == spur.block());
      long gain = network.value(grown) - network.value(best);
      if (gain >= spur.value()
          && gain > operationPrice * (network.operations(grown) - network.operations(best))
          && holds.test(grown)) {
        best = grown;
        waiting = spurs(best);
      } else {
        refused.add(spur.edges());
      }
    }
    return best;
  }

  /** Those that fit the spare supply, the most valuable first. */
  private Deque<Spur> spurs(Switching switching) {
    DisjointSets islands = switching.islands(network);
    long[] spare = new long[blockValue.length];
    boolean[] taken = switching.live().clone();
    for (int node = 0; node < spare.length; node++) {
      spare[islands.find(node)] -= network.node(node).demand();
      taken[network.block(node)] |= network.node(node).role().leads();
    }
    List<Spur> spurs = new ArrayList<>();
    for (int block = 0; block < spare.length; block++) {
      if (taken[block] && network.block(block) == block) {
        explore(
            block,
            switching.live()[block] ? spare[islands.find(block)] : -blockDemand[block],
            taken,
            spurs);
      }
    }
    return spurs.stream()
        .filter(spur -> !refused.contains(spur.edges()))
        .sorted(Comparator.comparingLong(spur -> -spur.value()))
        .collect(Collectors.toCollection(ArrayDeque::new));
  }

  /** Passes through blocks that hold no load. */
  private void explore(int start, long spareWatts, boolean[] taken, List<Spur> spurs) {
    Set<Integer> seen = new HashSet<>();
    Deque<Spur> waiting = new ArrayDeque<>(List.of(new Spur(List.of(), start, 0)));
    while (!waiting.isEmpty()) {
      Spur spur = waiting.remove();
      for (int index : switchesAt.get(spur.block())) {
        int next =
            network.block(network.edge(index).from())
                ^ network.block(network.edge(index).to())
                ^ spur.block();
        if (!taken[next] && blockDemand[next] <= spareWatts && seen.add(next)) {
          List<Integer> edges = new ArrayList<>(spur.edges());
          edges.add(index);
          (blockValue[next] > 0 ? spurs : waiting).add(new Spur(edges, next, blockValue[next]));
        }
      }
    }
  }
}
