package org.skerry.planning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.Source;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Watts;
import org.skerry.powerflow.BranchState;
import org.skerry.powerflow.IslandFlow;
import org.skerry.powerflow.Power;
import org.skerry.powerflow.Violation;
import org.skerry.solver.rules.Switching;

/** Turns one island's broken limits into margins that rule that island out, and little else. */
final class Diagnosis {
  /** The share of its load that an island gives up when the load flow does not converge. */
  private static final double COLLAPSE = 0.3;

  /** The share of apparent power from which reactive power is the larger part. */
  private static final double MOSTLY = 0.7;

  // What an island gives up in one round. Far from its limits, an estimate is far too high.
  private static final double LEAST_SHARE = 2e-4;
  private static final double LARGEST_SHARE = 0.5;

  private static final int MOST_OVERLOADS = 50;

  private final Reduction reduction;
  private final Switching switching;
  private final IslandFlow flow;
  private final Margins margins;
  private final IslandTree tree;
  private final long[] loadWatts;
  private final int failures;

  /**
   * The more often it has failed in a row, the more an island gives up, so that the repair ends.
   */
  Diagnosis(
      Reduction reduction,
      IslandTree tree,
      Switching switching,
      IslandFlow flow,
      Margins margins,
      int failures) {
    this.reduction = reduction;
    this.tree = tree;
    this.switching = switching;
    this.flow = flow;
    this.margins = margins;
    this.failures = failures;
    loadWatts = tree.sums(reduction::loadWatts);
  }

  /** Returns the violations that it acted on, the worst of each kind first. */
  List<Violation> tighten(List<Violation> violations) {
    List<Violation> binding = new ArrayList<>();
    Optional<Violation> charged = violations.stream().filter(this::isDueToCapacitors).findFirst();
    if (charged.isPresent() && cutOffLargestCapacitor()) {
      return List.of(charged.get());
    }
    // An island that loses its capacitors as it shrinks is worse off than before.
    IntStream.range(0, tree.size())
        .filter(place -> capacitorVars(place) > 0)
        .forEach(place -> margins.favour(tree.node(place), capacitorVars(place)));
    List<Violation> sources =
        ofKind(violations, Violation.Kind.CAPACITY, Violation.Kind.SOURCE_RATING);
    if (!sources.isEmpty()) {
      Violation worst = Collections.max(sources, Comparator.comparingDouble(this::excessKw));
      margins.relieveRoot(
          hungFrom(reduction.node(Grids.busOf((Source) worst.asset()))), cut(excessKw(worst)));
      binding.add(worst);
    }
    for (Violation collapse : ofKind(violations, Violation.Kind.NO_SOLUTION)) {
      margins.relieveRoot(tree, cut(COLLAPSE * Watts.toKw(loadWatts[0])));
      binding.add(collapse);
    }
    List<Violation> overloads = ofKind(violations, Violation.Kind.OVERLOAD);
    overloads.stream().limit(MOST_OVERLOADS).forEach(this::relieve);
    List<Violation> low = ofKind(violations, Violation.Kind.UNDERVOLTAGE);
    if (!low.isEmpty()) {
      new VoltageRelief(reduction, tree, flow, margins, this::cut).raise(low);
    }
    List<Violation> high = ofKind(violations, Violation.Kind.OVERVOLTAGE);
    high.forEach(
        violation -> cutOff(tree, margins, tree.place(reduction.node((Bus) violation.asset()))));
    Stream.of(overloads, low, high)
        .forEach(kind -> kind.stream().findFirst().ifPresent(binding::add));
    return binding;
  }

  private static List<Violation> ofKind(List<Violation> violations, Violation.Kind... kinds) {
    return violations.stream()
        .filter(violation -> List.of(kinds).contains(violation.kind()))
        .toList();
  }

  /** Giving up load would only make it worse. */
  private boolean isDueToCapacitors(Violation violation) {
    double absorbed = -flow.outputs().values().stream().mapToDouble(Power::kvar).sum();
    return absorbed > 0
        && switch (violation.kind()) {
          case OVERVOLTAGE -> true;
          case SOURCE_RATING ->
              -flow.outputs().getOrDefault(violation.asset(), new Power(0, 0)).kvar()
                  > MOSTLY * violation.value();
          case OVERLOAD ->
              Math.abs(Objects.requireNonNull(flow.branches().get(violation.asset())).from().kvar())
                  > MOSTLY * violation.value();
          default -> false;
        };
  }

  private boolean cutOffLargestCapacitor() {
    Optional<Integer> largest =
        IntStream.range(0, tree.size())
            .filter(
                place -> capacitorVars(place) > 0 && tree.hangsByOneEdge(switchAbove(tree, place)))
            .boxed()
            .max(Comparator.comparingLong(this::capacitorVars));
    largest.ifPresent(
        place -> {
          margins.favour(tree.node(place), 0);
          cutOff(tree, margins, place);
        });
    return largest.isPresent();
  }

  private long capacitorVars(int place) {
    return reduction.buses(tree.node(place)).stream()
        .flatMap(bus -> bus.getShunts().stream())
        .filter(reduction.outage()::isAvailable)
        .mapToLong(shunt -> Math.max(0, -Watts.of(shunt.getKvar())))
        .sum();
  }

  private double excessKw(Violation violation) {
    if (violation.kind() == Violation.Kind.CAPACITY) {
      return violation.value() - violation.limit();
    }
    // Sources share the reactive load, so the whole island must shrink by that share.
    double islandKw =
        flow.outputs().values().stream().mapToDouble(power -> Math.abs(power.kw())).sum();
    double ownKw = flow.outputs().getOrDefault(violation.asset(), new Power(0, 0)).kw();
    return (failures == 0 ? ownKw : islandKw) * (1 - violation.limit() / violation.value());
  }

  private long cut(double excessKw) {
    double least = LEAST_SHARE * loadWatts[0] * StrictMath.pow(2, failures);
    return 1
        + (long)
            Math.max(
                least,
                Math.min(
                    LARGEST_SHARE * loadWatts[0],
                    1000 * excessKw * (1 + 0.1 * failures * failures)));
  }

  private void relieve(Violation overload) {
    Branch branch = (Branch) overload.asset();
    BranchState state = Objects.requireNonNull(flow.branches().get(branch));
    boolean forward = state.from().kw() >= 0;
    int sender = reduction.node(forward ? branch.getFrom() : branch.getTo());
    int receiver = reduction.node(forward ? branch.getTo() : branch.getFrom());
    double carriedKw = Math.max(state.from().kw(), state.to().kw());
    double share = 1 - overload.limit() / overload.value();
    IslandTree hung = hungFrom(sender);
    int place = hung.place(receiver);
    if (hung.hangsByOneEdge(place) && hung.parent(place) == 0) {
      long watts =
          cut(share * carriedKw * reduction.links().get(hung.via(place)).branches().size());
      if (hung.imported(place) > 0) {
        margins.cap(hung.via(place), receiver, hung.imported(place), watts);
        return;
      }
      // It is not active power that overloads it, so less must lie beyond it.
      int far = Math.max(tree.place(sender), tree.place(receiver));
      if (loadWatts[far] > 0 && failures > 0
          || loadWatts[0] == loadWatts[far] + reduction.loadWatts(tree.node(0)) && failures > 2) {
        cutOff(tree, margins, far);
        return;
      }
    }
    margins.relieveRoot(hungFrom(receiver), cut(share * carriedKw));
  }

  /**
   * Keeps the nearest switch above the place open; if there is none, the island's anchor is lost.
   */
  static void cutOff(IslandTree tree, Margins margins, int place) {
    int top = switchAbove(tree, place);
    if (top == 0 || !tree.hangsByOneEdge(top)) {
      margins.keepDark(tree.node(place));
    } else {
      margins.keepOpen(tree.via(top));
    }
  }

  /** The nearest place on the way to the root whose edge is a switch; else the root. */
  static int switchAbove(IslandTree tree, int place) {
    int at = place;
    while (at > 0 && tree.edge(at).isFixed()) {
      at = tree.parent(at);
    }
    return at;
  }

  private IslandTree hungFrom(int node) {
    return node == tree.node(0) ? tree : new IslandTree(tree.network, switching, node);
  }
}
