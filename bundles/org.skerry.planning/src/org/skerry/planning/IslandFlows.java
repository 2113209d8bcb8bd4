package org.skerry.planning;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.skerry.model.Grid;
import org.skerry.model.Load;
import org.skerry.model.Plan;
import org.skerry.model.Scenario;
import org.skerry.model.Source;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Outage;
import org.skerry.model.query.Watts;
import org.skerry.powerflow.IslandFlow;
import org.skerry.powerflow.LoadFlow;
import org.skerry.powerflow.Power;
import org.skerry.powerflow.Violation;
import org.skerry.solver.rules.Network;
import org.skerry.solver.rules.Switching;

/** The load flows of a switching's islands. Each island is solved once, however often it recurs. */
final class IslandFlows {
  private static final int REMEMBERED = 40;

  private final Grid grid;
  private final Scenario scenario;
  private final Reduction reduction;

  /** By an island's root and the edges that conduct in it. */
  private final Map<List<Integer>, IslandFlow> known = new HashMap<>();

  /** One island, hung from its reference, with the limits that it breaks. */
  record Verdict(IslandTree tree, IslandFlow flow, List<Violation> violations) {}

  IslandFlows(Grid grid, Scenario scenario, Reduction reduction) {
    this.grid = grid;
    this.scenario = scenario;
    this.reduction = reduction;
  }

  boolean hold(Switching switching) {
    return of(reduction.network(), switching).stream()
        .allMatch(verdict -> verdict.violations().isEmpty());
  }

  /** In the order of the plan's islands. The trees take their numbers from the network given. */
  List<Verdict> of(Network network, Switching switching) {
    Plan plan = PlanBuilder.build(reduction, scenario, switching);
    List<IslandTree> trees =
        plan.getIslands().stream()
            .map(
                island ->
                    new IslandTree(
                        network,
                        switching,
                        reduction.node(Grids.busOf(island.getAnchors().get(0)))))
            .toList();
    List<List<Integer>> keys = trees.stream().map(IslandFlows::key).toList();
    if (known.size() > REMEMBERED + 2 * keys.size()) {
      known.keySet().retainAll(new HashSet<>(keys));
    }
    Deque<List<Integer>> fresh = new ArrayDeque<>();
    for (int at = keys.size() - 1; at >= 0; at--) {
      if (known.containsKey(keys.get(at))) {
        plan.getIslands().remove(at);
      } else {
        fresh.push(keys.get(at));
      }
    }
    LoadFlow.ofPlan(grid, plan).islands().forEach(flow -> known.put(fresh.pop(), flow));
    return IntStream.range(0, keys.size())
        .mapToObj(at -> verdict(trees.get(at), Objects.requireNonNull(known.get(keys.get(at)))))
        .toList();
  }

  private static List<Integer> key(IslandTree tree) {
    List<Integer> key = new ArrayList<>(List.of(tree.node(0)));
    IntStream.range(1, tree.size()).map(tree::via).forEach(key::add);
    key.addAll(tree.chords());
    return key;
  }

  /** The load flow knows only full capacities, but losses must not eat the reserve either. */
  private Verdict verdict(IslandTree tree, IslandFlow flow) {
    List<Violation> violations = new ArrayList<>(flow.violations());
    if (scenario.getReserveMargin() > 0 && !Outage.isUnlimited(flow.reference())) {
      Outage outage = reduction.outage();
      double neededKw = flow.outputs().values().stream().mapToDouble(Power::kw).sum();
      double usableKw =
          Watts.toKw(
              flow.outputs().keySet().stream()
                  .mapToLong(
                      producer ->
                          producer instanceof Source source
                              ? outage.usableWatts(source)
                              : outage.usableWatts((Load) producer))
                  .sum());
      if (neededKw > usableKw + Watts.toKw(1)) {
        violations.add(
            new Violation(Violation.Kind.CAPACITY, flow.reference(), neededKw, usableKw));
      }
    }
    return new Verdict(tree, flow, violations);
  }
}
