package org.skerry.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.SourceKind;
import org.skerry.model.query.Grids;

/** The buses as trees that follow the closed branches outwards from the substations. */
final class Forest {
  /** A bus in its tree. Children are sorted by height, the tallest first. */
  static final class Node {
    final Bus bus;
    final List<Node> children = new ArrayList<>();
    boolean reached;
    @Nullable Node parent;

    /** The number of buses on the longest way down from here. */
    int height = 1;

    int column;
    int row;

    Node(Bus bus) {
      this.bus = bus;
    }
  }

  private final Map<Bus, Node> nodes = new HashMap<>();
  private final List<Node> order = new ArrayList<>();
  private final List<Node> roots = new ArrayList<>();
  private final List<Branch> branches = new ArrayList<>();

  Forest(List<Bus> buses) {
    buses.forEach(bus -> nodes.put(bus, new Node(bus)));
    for (Bus bus : buses) {
      bus.getOutgoing().stream()
          .filter(branch -> nodes.containsKey(branch.getTo()) && branch.getTo() != bus)
          .forEach(branches::add);
    }
    buses.stream().filter(Forest::isSubstation).forEach(this::growFrom);
    buses.forEach(this::growFrom);
    for (int i = order.size() - 1; i >= 0; i--) {
      Node node = order.get(i);
      node.children.sort(Comparator.comparingInt(child -> -child.height));
      node.height += node.children.isEmpty() ? 0 : node.children.get(0).height;
    }
  }

  private static boolean isSubstation(Bus bus) {
    return bus.getSources().stream().anyMatch(source -> source.getKind() == SourceKind.GRID);
  }

  private void growFrom(Bus root) {
    if (node(root).reached) {
      return;
    }
    node(root).reached = true;
    roots.add(node(root));
    order.add(node(root));
    for (int i = order.size() - 1; i < order.size(); i++) {
      Node parent = order.get(i);
      for (Branch branch : Grids.branches(parent.bus)) {
        Bus next = Grids.otherEnd(branch, parent.bus);
        if (!branch.isNormallyOpen() && nodes.containsKey(next) && !node(next).reached) {
          node(next).reached = true;
          node(next).parent = parent;
          parent.children.add(node(next));
          order.add(node(next));
        }
      }
    }
  }

  Node node(Bus bus) {
    return Objects.requireNonNull(nodes.get(bus));
  }

  List<Node> roots() {
    return roots;
  }

  /** Parents come before their children. */
  List<Node> order() {
    return order;
  }

  List<Branch> branches() {
    return branches;
  }

  /** The branches that do not run between a parent and its child: ties and loops. */
  List<Branch> chords() {
    return branches.stream()
        .filter(
            branch ->
                node(branch.getFrom()).parent != node(branch.getTo())
                    && node(branch.getTo()).parent != node(branch.getFrom()))
        .toList();
  }
}
