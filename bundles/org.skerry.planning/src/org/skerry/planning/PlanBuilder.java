package org.skerry.planning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.skerry.model.Branch;
import org.skerry.model.GridFactory;
import org.skerry.model.Island;
import org.skerry.model.Load;
import org.skerry.model.Plan;
import org.skerry.model.Source;
import org.skerry.model.change.References;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Watts;
import org.skerry.model.query.Words;
import org.skerry.solver.Solution;
import org.skerry.solver.util.DisjointSets;

/** Turns a solution back into islands, switching and shed loads. */
final class PlanBuilder {
  private final Reduction reduction;
  private final Solution solution;
  private final Plan plan = GridFactory.eINSTANCE.createPlan();

  private PlanBuilder(Reduction reduction, Solution solution) {
    this.reduction = reduction;
    this.solution = solution;
  }

  static Plan build(Reduction reduction, Solution solution) {
    PlanBuilder builder = new PlanBuilder(reduction, solution);
    builder.addIslands();
    builder.addSwitching();
    builder.addShedLoads();
    return builder.plan;
  }

  private void addIslands() {
    SortedMap<Integer, List<Integer>> members = new TreeMap<>();
    for (int node = 0; node < reduction.problem().nodeCount(); node++) {
      if (solution.anchorOf(node) != Solution.UNSERVED) {
        members.computeIfAbsent(solution.anchorOf(node), anchor -> new ArrayList<>()).add(node);
      }
    }
    members.forEach(
        (anchor, nodes) -> plan.getIslands().add(island(reduction.blocks().get(anchor), nodes)));
    plan.setServedKw(
        Watts.toKw(
            plan.getIslands().stream().mapToLong(island -> Watts.of(island.getServedKw())).sum()));
  }

  private Island island(Block anchor, List<Integer> nodes) {
    Island island = GridFactory.eINSTANCE.createIsland();
    island.setName(name(anchor));
    References.addDistinct(island.getAnchors(), anchor.formingSources);
    long capacity = 0;
    long served = 0;
    for (int node : nodes) {
      served += reduction.loadWatts(node);
      if (node < reduction.blocks().size()) {
        Block block = reduction.blocks().get(node);
        capacity += block.capacityWatts;
        References.addDistinct(island.getBuses(), block.buses);
        References.addDistinct(island.getSources(), block.sources);
      }
    }
    island.setCapacityKw(Watts.toKw(capacity));
    island.setServedKw(Watts.toKw(served));
    return island;
  }

  private static String name(Block anchor) {
    Source largest =
        Collections.max(anchor.formingSources, Comparator.comparingDouble(Source::getCapacityKw));
    return largest.getName().isBlank()
        ? Words.capitalised(Words.kind(largest)) + " at " + Words.label(Grids.busOf(largest))
        : largest.getName();
  }

  /** Opens the boundaries, and closes only those ties that an island needs to be connected. */
  private void addSwitching() {
    DisjointSets connected = new DisjointSets(reduction.blocks().size());
    List<Branch> open = new ArrayList<>();
    List<Branch> ties = new ArrayList<>();
    for (Branch branch : reduction.switches()) {
      int from = reduction.node(branch.getFrom());
      int to = reduction.node(branch.getTo());
      if (solution.anchorOf(from) != solution.anchorOf(to)) {
        if (!branch.isNormallyOpen()) {
          open.add(branch);
        }
      } else if (!branch.isNormallyOpen()) {
        connected.join(from, to);
      } else if (solution.anchorOf(from) != Solution.UNSERVED) {
        ties.add(branch);
      }
    }
    List<Branch> close = new ArrayList<>();
    for (Branch tie : ties) {
      if (connected.join(reduction.node(tie.getFrom()), reduction.node(tie.getTo()))) {
        close.add(tie);
      }
    }
    References.addDistinct(plan.getOpen(), open);
    References.addDistinct(plan.getClose(), close);
  }

  private void addShedLoads() {
    List<Load> shed = new ArrayList<>();
    int node = reduction.blocks().size();
    for (Load load : reduction.leaves()) {
      boolean busIsLive = solution.anchorOf(reduction.node(Grids.busOf(load))) != Solution.UNSERVED;
      if (solution.anchorOf(node++) == Solution.UNSERVED && busIsLive) {
        shed.add(load);
      }
    }
    References.addDistinct(plan.getShed(), shed);
  }
}
