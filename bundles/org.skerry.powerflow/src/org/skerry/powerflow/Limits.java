package org.skerry.powerflow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.skerry.model.Asset;
import org.skerry.model.Bus;
import org.skerry.model.Source;

/** Compares a solved circuit with its limits. */
final class Limits {
  static final Comparator<Violation> WORST_FIRST =
      Comparator.comparingDouble(violation -> -violation.excess());

  /** A value may be exactly at its limit, give or take the solver's rounding. */
  private static final double TOLERANCE = 1e-5;

  private final Circuit circuit;
  private final State state;
  private final List<Violation> found = new ArrayList<>();

  private Limits(Circuit circuit, State state) {
    this.circuit = circuit;
    this.state = state;
  }

  static List<Violation> broken(Circuit circuit, State state) {
    boolean rated = circuit.switching.rated();
    Limits limits = new Limits(circuit, state);
    limits.checkVoltages();
    if (rated) {
      limits.checkBranches();
    }
    limits.checkSources(rated);
    return limits.found.stream().sorted(WORST_FIRST).toList();
  }

  private void checkVoltages() {
    for (int node = 0; node < circuit.size(); node++) {
      Bus bus = circuit.tree.bus(node);
      double voltage = state.voltage(node);
      if (bus.isInternal()) {
        continue;
      }
      if (voltage < bus.getMinVoltagePu() - TOLERANCE) {
        found.add(new Violation(Violation.Kind.UNDERVOLTAGE, bus, voltage, bus.getMinVoltagePu()));
      }
      atMost(Violation.Kind.OVERVOLTAGE, bus, voltage, bus.getMaxVoltagePu());
    }
  }

  private void checkBranches() {
    state.branches.forEach(
        (branch, flow) ->
            atMost(
                Violation.Kind.OVERLOAD,
                branch,
                flow.loading() * branch.getRatingKva(),
                branch.getRatingKva()));
  }

  private void checkSources(boolean rated) {
    double totalKw = state.outputs.values().stream().mapToDouble(Power::kw).sum();
    state.outputs.forEach(
        (producer, output) -> {
          if (!(producer instanceof Source source)) {
            return;
          }
          double capacity = circuit.moment.capacityKw(source);
          if (Circuit.isGrid(source)) {
            atMost(Violation.Kind.CAPACITY, source, output.kw(), capacity);
          } else if (source == circuit.reference) {
            atMost(Violation.Kind.CAPACITY, source, totalKw, totalKw - output.kw() + capacity);
          }
          if (rated && hasRating(source)) {
            atMost(Violation.Kind.SOURCE_RATING, source, output.kva(), source.getRatingKva());
          }
        });
  }

  /** A figure below the capacity is only a per-unit base, as in most MATPOWER cases. */
  static boolean hasRating(Source source) {
    return source.getCapacityKw() > 0 && source.getRatingKva() >= source.getCapacityKw();
  }

  private void atMost(Violation.Kind kind, Asset asset, double value, double limit) {
    if (value > limit + TOLERANCE * Math.max(1, limit)) {
      found.add(new Violation(kind, asset, value, limit));
    }
  }
}
