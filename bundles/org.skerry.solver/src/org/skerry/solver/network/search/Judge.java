package org.skerry.solver.network.search;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.skerry.solver.network.BlockGraph;
import org.skerry.solver.network.Network;
import org.skerry.solver.network.Presolve;
import org.skerry.solver.network.Subgraph;
import org.skerry.solver.network.check.IslandCheck;

/** Gives the verdicts on islands of the block graph, and remembers them. It serves many threads. */
final class Judge {
  private static final int REMEMBERED = 400_000;

  final BlockGraph blocks;
  final Network graph;

  /** By network and block: an island whose sum is above 0 in any of them cannot hold. */
  final long[][] demands;

  /** Those, and then the checks' own. */
  final long[][] resources;

  private final IslandCheck check;
  private final Map<Long, IslandCheck.Verdict> known = new ConcurrentHashMap<>();

  Judge(List<Network> relaxations, IslandCheck check) {
    this.check = check;
    List<Network> tightened =
        relaxations.stream()
            .map(each -> each.hasRatings() ? new Presolve(each).tightened() : each)
            .toList();
    blocks = new BlockGraph(tightened.get(0));
    graph = blocks.graph;
    demands = tightened.stream().map(blocks::leastDemands).toArray(long[][]::new);
    resources =
        Stream.concat(Arrays.stream(demands), check.resources().stream().map(blocks::byBlock))
            .toArray(long[][]::new);
  }

  long demand(int[] members) {
    long most = Long.MIN_VALUE;
    for (long[] demand : demands) {
      long sum = 0;
      for (int block : members) {
        sum += demand[block];
      }
      most = Math.max(most, sum);
    }
    return most;
  }

  /** One that does not even balance is not checked, and is taken to have the overhead given. */
  IslandCheck.Verdict of(Island island, long overhead) {
    return island.demand > 0
        ? new IslandCheck.Verdict(island.demand + overhead, overhead)
        : of(island.key, () -> blocks.subgraph(island.blocks, island.switches()));
  }

  /** Whether no island holds in which this switch closes a loop inside one block. */
  boolean rulesOut(int edge) {
    Network.Edge loop = graph.edge(edge);
    return loop.from() == loop.to()
        && check.rulesOut(blocks.subgraph(new int[] {loop.from()}, new int[] {edge}));
  }

  IslandCheck.Verdict of(int[] members, int[] switches) {
    long key =
        Arrays.stream(members).mapToLong(BlockGraph::keyOfBlock).sum()
            + Arrays.stream(switches).mapToLong(BlockGraph::keyOfSwitch).sum();
    return of(key, () -> blocks.subgraph(members, switches));
  }

  private IslandCheck.Verdict of(long key, Supplier<Subgraph> island) {
    Optional<IslandCheck.Verdict> earlier = Optional.ofNullable(known.get(key));
    if (earlier.isPresent()) {
      return earlier.get();
    }
    if (known.size() > REMEMBERED) {
      known.clear();
    }
    IslandCheck.Verdict verdict = check.of(island.get());
    known.put(key, verdict);
    return verdict;
  }
}
