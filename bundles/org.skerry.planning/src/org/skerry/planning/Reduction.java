package org.skerry.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.Grid;
import org.skerry.model.Load;
import org.skerry.model.query.Outage;
import org.skerry.model.query.Watts;
import org.skerry.solver.Problem;
import org.skerry.solver.bound.SupplyBound;
import org.skerry.solver.util.DisjointSets;
import org.skerry.solver.util.Exact;

/**
 * A network under a scenario as the graph problem. The first nodes are the blocks, in the order of
 * their first buses; then comes a leaf for each sheddable load.
 */
final class Reduction {
  private final List<Block> blocks = new ArrayList<>();
  private final Map<Bus, Integer> nodeOfBus = new HashMap<>();
  private final List<Load> leaves = new ArrayList<>();
  private final List<Branch> switches = new ArrayList<>();
  private final Problem problem;
  private final long supplyBound;

  /** The node of lowest priority, or -1 when there is no load. */
  private final int cheapest;

  Reduction(Grid grid, Outage outage) {
    mergeBlocks(grid, outage);
    Problem.Builder builder = new Problem.Builder();
    for (Block block : blocks) {
      if (block.isAnchor()) {
        builder.addAnchor(block.capacityWatts - block.firmWatts, block.firmValue);
      } else {
        builder.addDemand(block.firmWatts - block.capacityWatts, block.firmValue);
      }
    }
    for (int node = 0; node < blocks.size(); node++) {
      for (Load load : blocks.get(node).sheddableLoads) {
        leaves.add(load);
        builder.addEdge(node, builder.addDemand(Watts.of(load.getKw()), Block.value(load)));
      }
    }
    switches.forEach(branch -> builder.addEdge(node(branch.getFrom()), node(branch.getTo())));
    problem = builder.build();
    int[] nodes = IntStream.range(0, problem.nodeCount()).toArray();
    supplyBound = SupplyBound.of(problem.withValues(this::loadWatts), nodes);
    cheapest =
        Arrays.stream(nodes)
            .filter(node -> loadWatts(node) > 0)
            .boxed()
            .min(
                (a, b) ->
                    Exact.compareProducts(
                        problem.value(a), loadWatts(b), problem.value(b), loadWatts(a)))
            .orElse(-1);
  }

  private void mergeBlocks(Grid grid, Outage outage) {
    List<Bus> buses = grid.getBuses().stream().filter(outage::isAvailable).toList();
    Map<Bus, Integer> index = new HashMap<>();
    buses.forEach(bus -> index.put(bus, index.size()));
    DisjointSets joined = new DisjointSets(buses.size());
    for (Branch branch : grid.getBranches()) {
      if (outage.isAvailable(branch) && outage.canSwitch(branch)) {
        switches.add(branch);
      } else if (outage.isAvailable(branch) && !branch.isNormallyOpen()) {
        joined.join(lookUp(index, branch.getFrom()), lookUp(index, branch.getTo()));
      }
    }
    for (int i = 0; i < buses.size(); i++) {
      int first = joined.find(i);
      if (first == i) {
        blocks.add(new Block());
      }
      int node = first == i ? blocks.size() - 1 : node(buses.get(first));
      nodeOfBus.put(buses.get(i), node);
      blocks.get(node).add(buses.get(i), outage);
    }
  }

  private static int lookUp(Map<Bus, Integer> numbers, Bus bus) {
    return Objects.requireNonNull(numbers.get(bus));
  }

  Problem problem() {
    return problem;
  }

  List<Block> blocks() {
    return blocks;
  }

  /** The sheddable loads; that at index i is node {@code blocks().size() + i}. */
  List<Load> leaves() {
    return leaves;
  }

  /** The available branches that can open or close. */
  List<Branch> switches() {
    return switches;
  }

  int node(Bus bus) {
    return lookUp(nodeOfBus, bus);
  }

  /** The load that serving the node keeps alive, whatever its priority. */
  long loadWatts(int node) {
    return node < blocks.size() ? blocks.get(node).firmWatts : problem.demand(node);
  }

  /** The most load that a solution of at most this value can serve. */
  long wattBound(long valueBound) {
    boolean tighter =
        cheapest >= 0
            && Exact.compareProducts(
                    valueBound, loadWatts(cheapest), supplyBound, problem.value(cheapest))
                < 0;
    return tighter
        ? Exact.multiplyDivide(valueBound, loadWatts(cheapest), problem.value(cheapest))
        : supplyBound;
  }
}
