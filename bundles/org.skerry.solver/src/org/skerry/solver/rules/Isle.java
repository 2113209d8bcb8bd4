package org.skerry.solver.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.skerry.solver.util.DisjointSets;

/**
 * One island, as a test sees it.
 *
 * @param blocks the lowest node of each, in ascending order
 * @param switches the edges that conduct and are not fixed, in ascending order
 */
public record Isle(List<Integer> blocks, List<Integer> switches) {
  /** In the order of their first anchors. */
  public static List<Isle> of(Network network, Switching switching) {
    DisjointSets sets = switching.islands(network);
    Map<Integer, Isle> isles = new LinkedHashMap<>();
    int[] live =
        IntStream.range(0, network.nodeCount()).filter(node -> switching.live()[node]).toArray();
    Arrays.stream(live)
        .filter(node -> network.node(node).role().leads())
        .forEach(
            node ->
                isles.putIfAbsent(sets.find(node), new Isle(new ArrayList<>(), new ArrayList<>())));
    Arrays.stream(live)
        .filter(node -> network.block(node) == node)
        .forEach(node -> Objects.requireNonNull(isles.get(sets.find(node))).blocks().add(node));
    IntStream.range(0, network.edgeCount())
        .filter(edge -> switching.on()[edge] && !network.edge(edge).isFixed())
        .forEach(
            edge ->
                Objects.requireNonNull(isles.get(sets.find(network.edge(edge).from())))
                    .switches()
                    .add(edge));
    return List.copyOf(isles.values());
  }

  /** These islands live, and all else dark. */
  public static Switching switching(Network network, Collection<Isle> isles) {
    Switching switching = Switching.dark(network);
    for (Isle isle : isles) {
      isle.blocks().forEach(block -> switching.live()[block] = true);
      isle.switches().forEach(edge -> switching.on()[edge] = true);
    }
    for (int node = 0; node < network.nodeCount(); node++) {
      switching.live()[node] = switching.live()[network.block(node)];
    }
    for (int edge = 0; edge < network.edgeCount(); edge++) {
      switching.on()[edge] |=
          network.edge(edge).isFixed() && switching.live()[network.edge(edge).from()];
    }
    return switching;
  }
}
