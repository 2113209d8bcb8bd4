package org.skerry.powerflow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.query.Grids;

/**
 * The buses that a root feeds, with the path of least impedance to each. They are numbered depth
 * first: the root is 0, and a subtree is the range from its top to {@link #end}.
 */
final class Tree {
  private record Reached(Bus bus, @Nullable Branch through, double impedance, int turn) {}

  private final List<Bus> buses = new ArrayList<>();
  private final Map<Bus, Integer> numbers = new HashMap<>();
  private final Map<Bus, Branch> feeders = new HashMap<>();
  private final int[] parents;
  private final int[] ends;
  private final int[] depths;

  Tree(Bus root, Switching switching) {
    Map<Bus, List<Bus>> children = explore(root, switching);
    parents = new int[children.size()];
    ends = new int[children.size()];
    depths = new int[children.size()];
    Deque<Bus> stack = new ArrayDeque<>(List.of(root));
    while (!stack.isEmpty()) {
      Bus bus = stack.pop();
      int node = buses.size();
      numbers.put(bus, node);
      buses.add(bus);
      if (node > 0) {
        parents[node] = number(Grids.otherEnd(feeder(node), bus));
        depths[node] = depths[parents[node]] + 1;
      }
      children.getOrDefault(bus, List.of()).forEach(stack::push);
    }
    for (int node = size() - 1; node >= 0; node--) {
      ends[node] = Math.max(ends[node], node + 1);
      ends[parents[node]] = Math.max(ends[parents[node]], ends[node]);
    }
  }

  private Map<Bus, List<Bus>> explore(Bus root, Switching switching) {
    Map<Bus, List<Bus>> children = new HashMap<>();
    PriorityQueue<Reached> queue =
        new PriorityQueue<>(
            Comparator.comparingDouble(Reached::impedance).thenComparingInt(Reached::turn));
    queue.add(new Reached(root, null, 0, 0));
    int turn = 0;
    while (!queue.isEmpty()) {
      Reached next = queue.remove();
      Bus bus = next.bus();
      if (children.containsKey(bus)) {
        continue;
      }
      children.put(bus, new ArrayList<>());
      Branch through = next.through();
      if (through != null) {
        feeders.put(bus, through);
        Objects.requireNonNull(children.get(Grids.otherEnd(through, bus))).add(bus);
      }
      for (Branch branch : Grids.branches(bus)) {
        Bus other = Grids.otherEnd(branch, bus);
        if (!children.containsKey(other) && switching.conducts(branch)) {
          queue.add(new Reached(other, branch, next.impedance() + impedance(branch), ++turn));
        }
      }
    }
    return children;
  }

  private static double impedance(Branch branch) {
    double kv = branch.getTo().getNominalKv();
    return (Math.abs(branch.getResistanceOhm()) + Math.abs(branch.getReactanceOhm())) / (kv * kv);
  }

  int size() {
    return buses.size();
  }

  List<Bus> buses() {
    return buses;
  }

  Bus bus(int node) {
    return buses.get(node);
  }

  int number(Bus bus) {
    return Objects.requireNonNull(numbers.get(bus));
  }

  /** The root is its own parent. */
  int parent(int node) {
    return parents[node];
  }

  /** The branch to the parent of a node that is not the root. */
  Branch feeder(int node) {
    return Objects.requireNonNull(feeders.get(bus(node)));
  }

  /** One past the last node below this one. */
  int end(int node) {
    return ends[node];
  }

  int depth(int node) {
    return depths[node];
  }
}
