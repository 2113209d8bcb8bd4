package org.skerry.solver.rules;

import java.util.stream.IntStream;
import org.skerry.solver.util.Bridges;
import org.skerry.solver.util.Budget;
import org.skerry.solver.util.DisjointSets;

/** Every radial solution lies on some spanning tree, so solving them all is a proof. */
final class EveryTree {
  private static final int[] WIDTHS = {128, 2048, 32_768, 1 << 20};

  private final Network network;
  private final Walk walk;
  private final Budget budget;
  private final Patch patch;
  private final ForestProgram program;
  private final int[] ends;
  private final boolean[] present;

  private EveryTree(Network network, Walk walk, Budget budget) {
    this.network = network;
    this.walk = walk;
    this.budget = budget;
    patch = new Patch(network);
    program = new ForestProgram(patch);
    ends = network.ends();
    present = new boolean[network.edgeCount()];
  }

  /** Offers the walk what it finds, and returns whether the walk's value is then proven. */
  static boolean prove(Network network, Walk walk, Budget budget) {
    return new EveryTree(network, walk, budget).run();
  }

  private boolean run() {
    DisjointSets joined = new DisjointSets(network.nodeCount());
    int loops = 0;
    boolean meshHelps = false;
    for (int index = 0; index < present.length; index++) {
      Network.Edge edge = network.edge(index);
      boolean inBlock = !edge.isFixed() && network.block(edge.from()) == network.block(edge.to());
      present[index] =
          edge.isUsable() && !inBlock && isAllowed(edge.from()) && isAllowed(edge.to());
      loops += present[index] && !joined.join(edge.from(), edge.to()) ? 1 : 0;
      meshHelps |= edge.isUsable() && inBlock || loops > 0;
    }
    if (meshHelps && network.rules().meshed() && network.hasRatings()) {
      return false;
    }
    // A rough count of the trees: each loop can break at any of its share of the edges.
    double trees = StrictMath.pow((double) removable(0).length / Math.max(1, loops), loops);
    return trees * 100 * network.nodeCount() < budget.left() && breakLoops(loops, 0);
  }

  private boolean isAllowed(int node) {
    return network.node(node).role() != Network.Role.BARRED;
  }

  private int[] removable(int from) {
    boolean[] bridge = Bridges.of(network.nodeCount(), ends, edge -> present[edge]);
    return IntStream.range(from, present.length)
        .filter(edge -> present[edge] && !bridge[edge] && !network.edge(edge).isFixed())
        .toArray();
  }

  private boolean breakLoops(int loops, int from) {
    if (!budget.spend(30L * present.length)) {
      return false;
    }
    if (loops == 0) {
      return solveTree();
    }
    for (int edge : removable(from)) {
      present[edge] = false;
      boolean proven = breakLoops(loops - 1, edge + 1);
      present[edge] = true;
      if (!proven) {
        return false;
      }
    }
    return true;
  }

  private boolean solveTree() {
    patch.fill();
    IntStream.range(0, present.length).filter(edge -> present[edge]).forEach(patch::span);
    for (int width : WIDTHS) {
      if (program.solve(walk.value() + 1, 0, width, budget)) {
        Switching found = Switching.dark(network);
        program.writeTo(found);
        walk.offer(found);
      }
      if (program.wasExact()) {
        return true;
      }
    }
    return false;
  }
}
