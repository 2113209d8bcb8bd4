package org.skerry.solver.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.skerry.solver.Limits;
import org.skerry.solver.Progress;
import org.skerry.solver.network.check.IslandCheck;
import org.skerry.solver.network.search.NetworkSearch;
import org.skerry.solver.network.search.Termination;

class NetworkSearchTest {
  private static final Limits BRIEF = new Limits(Double.POSITIVE_INFINITY, 40, 1, 1);

  private final List<Network.Node> nodes = new ArrayList<>();
  private final List<Network.Edge> edges = new ArrayList<>();

  /** A supply when the demand is below 0. The parent is -1 for none. */
  private int add(int parent, long demand) {
    nodes.add(
        new Network.Node(
            demand, Math.max(0, demand), demand < 0 ? Network.Role.ANCHOR : Network.Role.FOLLOWER));
    if (parent >= 0) {
      edges.add(
          new Network.Edge(
              parent, nodes.size() - 1, Network.UNRATED, Network.UNRATED, Network.Kind.CLOSED, 1));
    }
    return nodes.size() - 1;
  }

  private NetworkSearch search(int mostAnchors, IslandCheck check, Limits limits) {
    Network network = new Network(nodes, edges, new Network.Rules(mostAnchors, false));
    long all = nodes.stream().mapToLong(Network.Node::value).sum();
    return new NetworkSearch(
        List.of(network),
        check,
        all,
        Long.MAX_VALUE,
        new Termination(limits, Progress.NONE),
        news -> {});
  }

  private Switching allLive() {
    Switching switching = new Switching(new boolean[nodes.size()], new boolean[edges.size()]);
    Arrays.fill(switching.live(), true);
    Arrays.fill(switching.on(), true);
    return switching;
  }

  @Test
  void anAnchorThatShrinkingCutsOffKeepsItsOwnIsland() {
    int joint = add(add(-1, -100), 0);
    add(0, 70);
    add(add(joint, -50), 40);
    IslandCheck notThroughTheJoint =
        island ->
            Arrays.stream(island.blocks()).anyMatch(block -> block == joint)
                ? new IslandCheck.Verdict(1, 0, joint)
                : IslandCheck.Verdict.HOLDS;
    assertEquals(
        110, search(Network.ANY_ANCHORS, notThroughTheJoint, BRIEF).offer(allLive()).value());
  }

  /** Hundreds of small loads on three phases take hundreds of moves, unless each move fills. */
  @Property(tries = 20, seed = "1")
  void aFewMovesFillEveryResourceOfTheCheck(@ForAll long seed) {
    nodes.clear();
    edges.clear();
    Random random = new Random(seed);
    long[][] phases = new long[3][991];
    int trunk = add(-1, -9000);
    for (int load = 0; load < 900; load++) {
      trunk = load % 10 == 0 ? add(trunk, 0) : trunk;
      int node = add(trunk, 20 + random.nextInt(40));
      phases[Math.max(0, random.nextInt(4) - 1)][node] = nodes.get(node).demand();
    }
    Arrays.stream(phases).forEach(phase -> phase[0] = -3000);
    IslandCheck byPhase =
        new IslandCheck() {
          @Override
          public Verdict of(Subgraph island) {
            return new Verdict(
                Arrays.stream(phases)
                    .mapToLong(
                        phase ->
                            Math.max(
                                0,
                                Arrays.stream(island.blocks())
                                    .mapToLong(block -> phase[block])
                                    .sum()))
                    .sum(),
                0);
          }

          @Override
          public List<long[]> resources() {
            return List.of(phases);
          }
        };
    NetworkSearch search = search(1, byPhase, BRIEF);
    search.improve();
    long served = search.result().value();
    assertTrue(served > 8900 && served <= 9000, "served " + served);
  }

  /** In each part two anchors want one load, so every part has several ways to be nearly best. */
  @Test
  void partsThatAreFarApartAreProvenWithoutMultiplyingTheirCases() {
    for (int part = 0; part < 20; part++) {
      int first = add(-1, -100);
      add(first, 60);
      add(add(add(first, 90), -100), 60);
    }
    NetworkSearch search =
        search(
            1,
            island -> IslandCheck.Verdict.HOLDS,
            new Limits(Double.POSITIVE_INFINITY, 20_000, 1, 1));
    search.improveAndProve(Optional.empty());
    assertEquals(
        List.of(20 * 150L, 20 * 150L), List.of(search.result().value(), search.result().bound()));
  }
}
