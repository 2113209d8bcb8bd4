package org.skerry.solver.network.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.solver.network.Network;
import org.skerry.solver.network.Subgraph;
import org.skerry.solver.network.Switching;

/** The best islands known. Each has passed the checks. */
final class Incumbent {
  private final Judge judge;
  private final Acceptance acceptance;

  private final Configuration state;
  private List<Island> islands = List.of();
  private Score score;

  Incumbent(Judge judge, Acceptance acceptance) {
    this.judge = judge;
    this.acceptance = acceptance;

    state = new Configuration(judge);
    score = scoreOf(islands);
  }

  @Nullable
  Island owner(int block) {
    return state.owner(block);
  }

  List<Island> islands() {
    return islands;
  }

  Score score() {
    return score;
  }

  Score scoreOf(List<Island> some) {
    Switching switching = Switching.dark(judge.graph);
    for (Island island : some) {
      Arrays.stream(island.blocks).forEach(block -> switching.live()[block] = true);
      Arrays.stream(island.switches()).forEach(edge -> switching.on()[edge] = true);
    }
    return new Score(
        judge.graph.value(switching),
        judge.graph.operations(switching),
        judge.graph.gridsOff(switching));
  }

  /** Takes these in place of those, unless that is a loss or another change has got in the way. */
  void offer(List<Island> before, List<Island> after) {
    if (before.stream().anyMatch(island -> state.owner(island.blocks[0]) != island)) {
      return;
    }
    List<Island> wanted = after.stream().filter(Island::isWanted).toList();
    BitSet edges = edgesAt(Stream.concat(before.stream(), wanted.stream()));
    Score taken = shareOf(before, edges);
    before.forEach(state::remove);
    List<Island> placed = new ArrayList<>();
    for (Island island : wanted) {
      if (Arrays.stream(island.blocks).allMatch(block -> state.owner(block) == null)) {
        state.add(island);
        placed.add(island);
      }
    }
    Score offered = score.minus(taken).plus(shareOf(placed, edges));
    if (placed.size() == wanted.size()
        && acceptance.beyondCap(offered) == 0
        && !acceptance.beats(score, offered)) {
      Set<Island> replaced = new HashSet<>(before);
      islands =
          Stream.concat(islands.stream().filter(each -> !replaced.contains(each)), placed.stream())
              .toList();
      score = offered;
    } else {
      placed.forEach(state::remove);
      before.forEach(state::add);
    }
  }

  private BitSet edgesAt(Stream<Island> some) {
    Network graph = judge.graph;
    BitSet edges = new BitSet();
    some.flatMapToInt(island -> Arrays.stream(island.blocks))
        .forEach(
            block -> {
              for (int arc = graph.firstArc(block); arc < graph.firstArc(block + 1); arc++) {
                edges.set(graph.edgeOf(arc));
              }
            });
    return edges;
  }

  /** What these islands, and these edges as they stand, add to the score. */
  private Score shareOf(List<Island> some, BitSet edges) {
    int grids = some.stream().mapToInt(island -> island.grids).sum();
    return new Score(
        some.stream().mapToLong(Island::value).sum(),
        edges.stream().mapToLong(state::operationsAt).sum()
            - (long) grids * Network.GRID_OFF_OPERATIONS,
        -grids);
  }

  /** Of the whole network. */
  Switching switching() {
    return Subgraph.switching(
        judge.blocks.whole,
        islands.stream()
            .map(island -> judge.blocks.subgraph(island.blocks, island.switches()))
            .toList());
  }
}
