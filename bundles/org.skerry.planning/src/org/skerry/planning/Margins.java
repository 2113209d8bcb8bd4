package org.skerry.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.skerry.solver.rules.Network;

/**
 * What the repair has learnt: tighter limits than the network's own, under which the islands that
 * failed are no longer solutions. Any check of a plan can feed it, whatever moment it looks at.
 */
final class Margins {
  private final Network base;

  /** By node: the supply that is held back there. */
  private final Map<Integer, Level> heldBack = new HashMap<>();

  private final Map<Direction, Level> caps = new HashMap<>();
  private final Set<Integer> unusable = new HashSet<>();
  private final Set<Integer> barred = new HashSet<>();

  private final Map<Integer, Long> bonus = new HashMap<>();

  private record Direction(int edge, int to) {}

  /** A limit, and the nearest one at which an island is known to have failed. */
  private record Level(long watts, long failed) {
    Level eased(double share) {
      return new Level(watts + (long) (share * (failed - watts)), failed);
    }
  }

  Margins(Network base) {
    this.base = base;
  }

  /** Makes the tree's island do with so many watts less at its root. */
  void relieveRoot(IslandTree tree, long watts) {
    int node = tree.node(0);
    long failed = tree.network.node(node).demand() - base.node(node).demand() - tree.imported(0);
    heldBack.merge(
        node,
        new Level(failed + watts, failed),
        (one, other) -> one.watts() > other.watts() ? one : other);
  }

  /** Lowers what the edge may carry towards a node, where it failed at {@code carried}. */
  void cap(int edge, int to, long carried, long watts) {
    caps.merge(
        new Direction(edge, to),
        new Level(Math.max(0, carried - watts), carried),
        (one, other) -> one.watts() < other.watts() ? one : other);
  }

  /** Makes the node worth more than its load. */
  void favour(int node, long value) {
    bonus.put(node, value);
  }

  void keepOpen(int edge) {
    unusable.add(edge);
  }

  void keepDark(int node) {
    barred.add(node);
  }

  /** Losses fall faster than load, so a first estimate is too strict: gives back a share of it. */
  void ease(double share) {
    heldBack.replaceAll((node, level) -> level.eased(share));
    caps.replaceAll((direction, level) -> level.eased(share));
  }

  Network network() {
    List<Network.Node> nodes = new ArrayList<>();
    for (int node = 0; node < base.nodeCount(); node++) {
      Network.Node own = base.node(node);
      long held = heldBack.getOrDefault(node, new Level(0, 0)).watts();
      nodes.add(
          new Network.Node(
              own.demand() + held,
              own.value() + bonus.getOrDefault(node, 0L),
              barred.contains(node) ? Network.Role.BARRED : own.role()));
    }
    List<Network.Edge> edges = new ArrayList<>();
    for (int index = 0; index < base.edgeCount(); index++) {
      Network.Edge edge = base.edge(index);
      edges.add(
          unusable.contains(index)
              ? edge.rated(Network.UNUSABLE, Network.UNUSABLE)
              : edge.rated(rating(index, edge.to()), rating(index, edge.from())));
    }
    return new Network(nodes, edges, base.rules());
  }

  private long rating(int edge, int to) {
    long own = base.edge(edge).ratingTo(to);
    return Math.min(own, caps.getOrDefault(new Direction(edge, to), new Level(own, own)).watts());
  }
}
