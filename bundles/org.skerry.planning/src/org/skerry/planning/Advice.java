package org.skerry.planning;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.skerry.model.Plan;
import org.skerry.model.Source;
import org.skerry.model.query.Outage;
import org.skerry.model.query.Watts;
import org.skerry.model.query.Words;

/** Says why nothing is served, or why a source stands idle, and what to do about it. */
final class Advice {
  private static final int MOST_NAMED = 3;

  private Advice() {}

  static List<String> notes(Reduction reduction, Outage outage, Plan plan) {
    List<Block> blocks = reduction.blocks();
    if (outage.demandWatts() == 0) {
      return List.of("The network has no load to serve. Add loads to its buses.");
    }
    if (blocks.stream().allMatch(block -> block.capacityWatts == 0)) {
      return List.of(
          "No source can form a grid: with the main grid lost, the network has no generator or"
              + " storage. Add one to a bus.");
    }
    if (blocks.stream().allMatch(block -> block.formingWatts == 0)) {
      return List.of(
          "No source can form a grid: all its generation only follows one. Mark a source as"
              + " grid-forming, or add a generator or storage.");
    }
    List<String> notes = new ArrayList<>(idleSources(blocks, plan));
    if (plan.getServedKw() == 0 && !plan.getIslands().isEmpty()) {
      notes.add(
          "No island has capacity for a load next to it. Add capacity, or let loads be shed.");
    }
    return notes;
  }

  private static List<String> idleSources(List<Block> blocks, Plan plan) {
    Set<Source> running = new HashSet<>();
    plan.getIslands().forEach(island -> running.addAll(island.getSources()));
    List<Block> idle =
        blocks.stream()
            .filter(
                block -> block.formingWatts > 0 && !running.contains(block.formingSources.get(0)))
            .toList();
    List<String> notes = new ArrayList<>();
    for (Block block : idle.subList(0, Math.min(MOST_NAMED, idle.size()))) {
      notes.add(
          Words.capitalised(Words.describe(block.formingSources.get(0)))
              + " cannot start alone: "
              + Words.power(Watts.toKw(block.formingWatts))
              + " does not exceed the "
              + Words.power(Watts.toKw(block.firmWatts))
              + " of load that cannot be switched away from it. Let loads be shed, or add"
              + " capacity.");
    }
    if (idle.size() > MOST_NAMED) {
      notes.add("The same holds at " + Words.count(idle.size() - MOST_NAMED, "more place") + ".");
    }
    return notes;
  }
}
