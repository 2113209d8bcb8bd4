package org.skerry.solver.rules;

import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.skerry.solver.util.Budget;
import org.skerry.solver.util.DisjointSets;

/** Finds islands that keep their ratings only because power can take several paths. */
final class Meshing {
  private static final int MOST_TO_LIST = 16;

  private final Network network;
  private final Walk walk;
  private final Budget budget;
  private final int[] switches;

  Meshing(Network network, Walk walk, Budget budget) {
    this.network = network;
    this.walk = walk;
    this.budget = budget;
    switches =
        IntStream.range(0, network.edgeCount())
            .filter(edge -> network.edge(edge).isUsable() && !network.edge(edge).isFixed())
            .toArray();
  }

  static boolean suits(Network network) {
    return network.rules().meshed() && network.hasRatings();
  }

  /** Tries every state of a few switches, and returns whether it got through them. */
  boolean tryAll() {
    if (switches.length > MOST_TO_LIST || cost() << switches.length > budget.left()) {
      return false;
    }
    boolean[] closed = new boolean[network.edgeCount()];
    for (int states = 0; states < 1 << switches.length; states++) {
      for (int at = 0; at < switches.length; at++) {
        closed[switches[at]] = (states >> at & 1) == 1;
      }
      walk.offer(settle(closed));
    }
    return true;
  }

  /** Closes every switch inside these islands, and drops blocks that go short until none does. */
  void trim(Switching islands) {
    DisjointSets sets = islands.islands(network);
    boolean[] closed = new boolean[network.edgeCount()];
    for (int edge : switches) {
      closed[edge] =
          islands.live()[network.edge(edge).from()]
              && sets.find(network.edge(edge).from()) == sets.find(network.edge(edge).to());
    }
    boolean[] dropped = new boolean[network.nodeCount()];
    while (budget.spend(cost())) {
      Transport transport =
          new Transport(network, edge -> closed[edge] || network.edge(edge).isFixed());
      IntStream.range(0, dropped.length)
          .filter(node -> islands.live()[node] && !dropped[network.block(node)])
          .forEach(transport::add);
      transport.deliver();
      Optional<Integer> cheapest =
          IntStream.range(0, dropped.length)
              .filter(transport::isShort)
              .boxed()
              .min(Comparator.comparingLong(node -> network.node(node).value()));
      if (cheapest.isEmpty()) {
        break;
      }
      dropped[network.block(cheapest.get())] = true;
      rewire(closed, network.block(cheapest.get()), node -> false);
    }
    walk.offer(settle(closed));
  }

  /** Moves blocks between islands and throws single switches, and keeps what is no worse. */
  void wander(int moves, long enough, SplittableRandom random) {
    Switching today = walk.best();
    for (int move = 0; move < moves && switches.length > 0 && budget.left() > 0; move++) {
      boolean[] closed = today.on().clone();
      DisjointSets islands = today.islands(network);
      for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
        change(closed, today, islands, random);
      }
      Switching next = settle(closed);
      walk.offer(next);
      long gain = network.value(next) - network.value(today);
      if (gain > 0
          || gain == 0
              && (walk.value() < enough || network.operations(next) <= network.operations(today))) {
        today = next;
      }
    }
  }

  private void change(
      boolean[] closed, Switching today, DisjointSets islands, SplittableRandom random) {
    int index = switches[random.nextInt(switches.length)];
    for (int tries = random.nextInt(30);
        tries > 0 && network.operationsAt(index, today) == 0;
        tries--) {
      index = switches[random.nextInt(switches.length)];
    }
    Network.Edge edge = network.edge(index);
    int node = random.nextBoolean() ? edge.from() : edge.to();
    int island = islands.find(edge.other(node));
    switch (random.nextInt(4)) {
      case 0 -> closed[index] = !closed[index];
      case 1 -> rewire(closed, network.block(node), next -> false);
      default -> rewire(closed, network.block(node), next -> islands.find(next) == island);
    }
  }

  /** Closes the block's switches that lead to such a node, and opens its others. */
  private void rewire(boolean[] closed, int block, IntPredicate joins) {
    for (int index : switches) {
      Network.Edge edge = network.edge(index);
      if (network.block(edge.from()) == block) {
        closed[index] = joins.test(edge.to());
      } else if (network.block(edge.to()) == block) {
        closed[index] = joins.test(edge.from());
      }
    }
  }

  private Switching settle(boolean[] closed) {
    budget.spend(cost());
    return Settling.of(network, edge -> closed[edge]);
  }

  private long cost() {
    return 30L * (network.nodeCount() + network.edgeCount());
  }
}
