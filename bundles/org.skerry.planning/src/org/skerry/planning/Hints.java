package org.skerry.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.skerry.model.Branch;
import org.skerry.model.GridFactory;
import org.skerry.model.Hint;
import org.skerry.model.HintKind;
import org.skerry.model.Load;
import org.skerry.model.Scenario;
import org.skerry.model.query.Watts;
import org.skerry.model.query.Words;
import org.skerry.solver.rules.Network;
import org.skerry.solver.rules.Switching;

/**
 * Tries one change at a time with a short search from the plan, and tells of those that serve much
 * more. The gains are those of real solutions, but before any load flow.
 */
final class Hints {
  // A gain must reach both these shares.
  private static final double OF_SERVED = 0.05;
  private static final double OF_DEMAND = 0.01;

  static final int MOVES = 150;

  private final Variants variants;
  private final Scenario scenario;
  private final Reduction reduction;
  private final Switching switching;
  private final Timing timing;
  private final long servedWatts;
  private final long leastGain;
  private final List<Hint> hints = new ArrayList<>();

  /** Plans under changed rules, from islands that {@code start} carries over to them. */
  interface Variants {
    long servedWatts(
        Scenario changed, Set<Branch> newSwitches, Function<Reduction, Switching> start);
  }

  private Hints(
      Scenario scenario,
      Reduction reduction,
      Switching switching,
      Timing timing,
      Variants variants) {
    this.variants = variants;
    this.scenario = scenario;
    this.reduction = reduction;
    this.switching = switching;
    this.timing = timing;
    servedWatts = reduction.servedWatts(switching);
    leastGain =
        1 + (long) Math.max(OF_SERVED * servedWatts, OF_DEMAND * reduction.outage().demandWatts());
  }

  /** The largest gain first. */
  static List<Hint> find(
      Scenario scenario,
      Reduction reduction,
      Switching switching,
      Timing timing,
      Variants variants) {
    Hints finder = new Hints(scenario, reduction, switching, timing, variants);
    if (finder.isThereRoom()) {
      finder.tryRules();
      finder.tryNewSwitches();
    }
    return finder.hints.stream()
        .sorted(Comparator.comparingDouble(hint -> -hint.getGainKw()))
        .toList();
  }

  private boolean isThereRoom() {
    Network network = reduction.network();
    long load = 0;
    long supply = 0;
    for (int node = 0; node < network.nodeCount(); node++) {
      load += reduction.loadWatts(node);
      supply += reduction.loadWatts(node) - network.node(node).demand();
    }
    return Math.min(load, supply) - servedWatts >= leastGain;
  }

  private void tryRules() {
    int most = scenario.getMaxAnchors();
    Network network = reduction.network();
    if (most > 0
        && Math.max(network.count(Network.Role.ANCHOR), network.count(Network.Role.GRID)) > most) {
      tryRule(
          HintKind.MORE_ANCHORS,
          "With up to " + (most + 1) + " anchors in an island",
          changed -> changed.setMaxAnchors(most + 1));
    }
    if (!scenario.isShedLoads()) {
      tryRule(
          HintKind.SHEDDING, "If every load could be shed", changed -> changed.setShedLoads(true));
    }
    if (network.hasRatings()) {
      tryRule(
          HintKind.RATINGS,
          "If no rating limited the flow",
          changed -> changed.setIgnoreRatings(true));
    }
  }

  private void tryRule(HintKind kind, String condition, Consumer<Scenario> change) {
    Scenario changed = EcoreUtil.copy(scenario);
    change.accept(changed);
    add(kind, condition, gain(changed, Set.of()), List.of());
  }

  private void tryNewSwitches() {
    List<Branch> best = List.of();
    long bestGain = 0;
    for (Link link :
        SwitchSites.promising(reduction, switching, Set.copyOf(scenario.getLockedBranches()))) {
      long gain = gain(scenario, Set.copyOf(link.branches()));
      if (gain > bestGain) {
        best = link.branches();
        bestGain = gain;
      }
    }
    if (!best.isEmpty()) {
      add(
          HintKind.NEW_SWITCH,
          "With a new switch on " + Words.describe(best.get(0)),
          bestGain,
          best);
    }
  }

  private long gain(Scenario changed, Set<Branch> newSwitches) {
    return timing.isUp()
        ? 0
        : variants.servedWatts(changed, newSwitches, this::carriedOver) - servedWatts;
  }

  /** Buses and links keep their numbers in every variant; leaves do not, so they start served. */
  private Switching carriedOver(Reduction other) {
    Network network = other.network();
    Switching start = Switching.dark(network);
    for (int node = 0; node < network.nodeCount() && !other.buses(node).isEmpty(); node++) {
      start.live()[node] = switching.live()[node];
    }
    Set<Load> shed = new HashSet<>(PlanBuilder.build(reduction, scenario, switching).getShed());
    for (int edge = 0; edge < network.edgeCount(); edge++) {
      if (edge < other.links().size()) {
        start.on()[edge] = switching.on()[edge];
      } else if (start.live()[network.edge(edge).from()]
          && !shed.contains(other.loadBehind(edge))) {
        start.on()[edge] = true;
        start.live()[network.edge(edge).to()] = true;
      }
    }
    return start;
  }

  private void add(HintKind kind, String condition, long gain, List<Branch> branches) {
    if (gain >= leastGain) {
      Hint hint = GridFactory.eINSTANCE.createHint();
      hint.setKind(kind);
      hint.setGainKw(Watts.toKw(gain));
      hint.getAssets().addAll(branches);
      hint.setText(
          condition + ", about " + Words.power(hint.getGainKw()) + " more could be served.");
      hints.add(hint);
    }
  }
}
