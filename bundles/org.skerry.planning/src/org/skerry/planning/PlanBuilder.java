package org.skerry.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.GridFactory;
import org.skerry.model.Island;
import org.skerry.model.Load;
import org.skerry.model.Plan;
import org.skerry.model.Scenario;
import org.skerry.model.Source;
import org.skerry.model.change.References;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Outage;
import org.skerry.model.query.Watts;
import org.skerry.model.query.Words;
import org.skerry.solver.rules.Network;
import org.skerry.solver.rules.Switching;
import org.skerry.solver.util.DisjointSets;

/** Turns a switching back into islands, open and closed branches, and shed loads. */
final class PlanBuilder {
  private PlanBuilder() {}

  /** Islands are in the order of their first anchors. */
  static Plan build(Reduction reduction, Scenario scenario, Switching switching) {
    Network network = reduction.network();
    Plan plan = GridFactory.eINSTANCE.createPlan();
    plan.setScenario(scenario);
    DisjointSets sets = switching.islands(network);
    Map<Integer, List<Integer>> members = new LinkedHashMap<>();
    int[] live =
        IntStream.range(0, network.nodeCount()).filter(node -> switching.live()[node]).toArray();
    Arrays.stream(live)
        .filter(node -> network.node(node).role().leads())
        .forEach(node -> members.putIfAbsent(sets.find(node), new ArrayList<>()));
    Arrays.stream(live)
        .forEach(node -> Objects.requireNonNull(members.get(sets.find(node))).add(node));
    References.addDistinct(
        plan.getIslands(),
        members.values().stream().map(nodes -> island(reduction, nodes)).toList());
    plan.setServedKw(Watts.toKw(reduction.servedWatts(switching)));
    addSwitching(reduction, switching, plan);
    return plan;
  }

  private static Island island(Reduction reduction, List<Integer> nodes) {
    Outage outage = reduction.outage();
    List<Bus> buses = nodes.stream().flatMap(node -> reduction.buses(node).stream()).toList();
    List<Source> sources =
        buses.stream()
            .flatMap(bus -> bus.getSources().stream())
            .filter(outage::isAvailable)
            .toList();
    List<Source> anchors = new ArrayList<>();
    nodes.stream()
        .filter(node -> reduction.network().node(node).role().leads())
        .forEach(node -> anchors.addAll(reduction.blockOf(node).formingSources));
    Source leader = Block.leader(anchors);
    anchors.remove(leader);
    anchors.add(0, leader);
    long following =
        buses.stream()
            .flatMap(bus -> bus.getLoads().stream())
            .filter(outage::isAvailable)
            .mapToLong(load -> Math.max(0, -Watts.of(load.getKw())))
            .sum();
    Island island = GridFactory.eINSTANCE.createIsland();
    island.setName(
        leader.getName().isBlank()
            ? Words.capitalised(Words.kind(leader)) + " at " + Words.label(Grids.busOf(leader))
            : leader.getName());
    References.addDistinct(island.getAnchors(), anchors);
    References.addDistinct(island.getBuses(), buses);
    References.addDistinct(island.getSources(), sources);
    island.setCapacityKw(
        Watts.toKw(following + sources.stream().mapToLong(outage::capacityWatts).sum()));
    island.setServedKw(Watts.toKw(nodes.stream().mapToLong(reduction::loadWatts).sum()));
    return island;
  }

  private static void addSwitching(Reduction reduction, Switching switching, Plan plan) {
    Network network = reduction.network();
    List<Branch> open = new ArrayList<>();
    List<Branch> close = new ArrayList<>();
    List<Load> shed = new ArrayList<>();
    for (int edge = 0; edge < network.edgeCount(); edge++) {
      if (network.operationsAt(edge, switching) > 0) {
        if (edge >= reduction.links().size()) {
          shed.add(reduction.loadBehind(edge));
        } else {
          (switching.on()[edge] ? close : open).addAll(reduction.links().get(edge).branches());
        }
      }
    }
    References.addDistinct(plan.getOpen(), open);
    References.addDistinct(plan.getClose(), close);
    References.addDistinct(plan.getShed(), shed);
  }
}
