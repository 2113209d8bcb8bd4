package org.skerry.planning.schedule;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.skerry.planning.time.Allowance;
import org.skerry.planning.time.Stock;
import org.skerry.solver.network.BlockGraph;
import org.skerry.solver.network.Network;
import org.skerry.solver.network.Subgraph;
import org.skerry.solver.network.bound.IslandEnumeration;
import org.skerry.solver.network.bound.IslandListing;
import org.skerry.solver.network.check.IslandCheck;
import org.skerry.solver.util.Budget;

/** Lists all layouts of a small stage that could hold with full stores. */
final class EveryLayout {
  private static final int MOST_BLOCKS = 24;
  private static final int MOST_LAYOUTS = 1500;

  private EveryLayout() {}

  /** Empty when there are too many. */
  static Optional<List<Layout>> of(Stage stage, Stock full, Budget budget) {
    if (stage.blocks.size() > MOST_BLOCKS) {
      return Optional.empty();
    }
    // Each block is given a value, so that an island that only charges a battery is listed too.
    BlockGraph blocks =
        new BlockGraph(
            stage.blocks.whole.withNodes(
                (node, own) -> new Network.Node(own.demand(), 1, own.role())));
    long[][] demands =
        stage.span.horizon().relaxations(Allowance.from(full)).stream()
            .map(blocks::leastDemands)
            .toArray(long[][]::new);
    IslandEnumeration listing =
        new IslandEnumeration(
            new IslandListing(
                blocks, demands, stage.span.reduction().mostOperations(), edge -> false),
            (members, switches) -> Collections.nCopies(members.size(), IslandCheck.Verdict.HOLDS));
    Set<Layout> layouts = new LinkedHashSet<>();
    boolean whole =
        listing.list(budget)
            && listing.search(
                0,
                islands -> {
                  layouts.add(stage.layout(Subgraph.switching(blocks.whole, islands)));
                  return layouts.size() > MOST_LAYOUTS ? Long.MAX_VALUE : 0;
                },
                budget);
    return whole && layouts.size() <= MOST_LAYOUTS
        ? Optional.of(List.copyOf(layouts))
        : Optional.empty();
  }
}
