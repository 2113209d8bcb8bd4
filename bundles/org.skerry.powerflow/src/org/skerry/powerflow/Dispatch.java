package org.skerry.powerflow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.skerry.model.Equipment;
import org.skerry.model.Source;

/**
 * Shares an island's load among its sources. Without a grid they run at one share of their
 * capacity; with one they keep their set points. Either gives way to a rating.
 */
final class Dispatch {
  /** Aiming at a rating itself would leave the last rounding on the wrong side of it. */
  private static final double RATING_AIMED_AT = 0.999;

  private final Circuit circuit;
  private final boolean onGrid;

  private final double[] ratings;

  Dispatch(Circuit circuit) {
    this.circuit = circuit;
    onGrid = Circuit.isGrid(circuit.reference);

    ratings = new double[circuit.size()];
    Arrays.fill(ratings, Double.POSITIVE_INFINITY);
    boolean[] looped = loopedFeeders();
    for (int node = 1; circuit.switching.rated() && node < circuit.size(); node++) {
      double rating = circuit.tree.feeder(node).getRatingKva();
      if (rating > 0 && !looped[node]) {
        ratings[node] = RATING_AIMED_AT * rating;
      }
    }
  }

  /** In a loop the impedances divide the flow, so the tree does not tell what a branch carries. */
  private boolean[] loopedFeeders() {
    Tree tree = circuit.tree;
    List<Link> chords = new ArrayList<>(circuit.rigidLinks());
    circuit.links.forEach(
        (branch, link) -> {
          int lower = Math.max(link.from(), link.to());
          if (tree.feeder(lower) != branch) {
            chords.add(link);
          }
        });
    boolean[] looped = new boolean[tree.size()];
    for (Link chord : chords) {
      int one = chord.from();
      int other = chord.to();
      while (one != other) {
        int later = Math.max(one, other);
        looped[later] = true;
        other = Math.min(one, other);
        one = tree.parent(later);
      }
    }
    return looped;
  }

  private double capacityKw(Equipment producer) {
    if (producer instanceof Source source) {
      return Circuit.isGrid(source) ? 0 : circuit.moment.capacityKw(source);
    }
    return -circuit.moment.power(producer).kw();
  }

  private double preferredKw(Equipment producer) {
    return onGrid ? Math.max(0, Math.min(capacityKw(producer), setPoint(producer).kw())) : 0;
  }

  private Power setPoint(Equipment producer) {
    return circuit.moment.power(producer).times(producer instanceof Source ? 1 : -1);
  }

  /** From the loads alone, before anything is known of losses. */
  Map<Equipment, Power> first() {
    double[] demand = circuit.demands.stream().mapToDouble(each -> each.at(1).kw()).toArray();
    double kvar = circuit.demands.stream().mapToDouble(each -> each.at(1).kvar()).sum();
    return share(demand, ratings, circuit.holders.size() == 1 ? kvar : 0, this::capacityKw);
  }

  /** With the losses, voltages and reactive flows of a solution. */
  Map<Equipment, Power> after(State state) {
    double[] demand = new double[circuit.size()];
    Arrays.setAll(demand, node -> circuit.demands.get(node).at(state.voltage(node)).kw());
    circuit.links.forEach(
        (branch, link) -> demand[Math.max(link.from(), link.to())] += state.of(branch).lossesKw());
    double[] limits = ratings.clone();
    for (int node = 1; node < limits.length; node++) {
      if (Double.isFinite(limits[node])) {
        BranchState flow = state.of(circuit.tree.feeder(node));
        double kva =
            limits[node] * Math.min(state.voltage(node), state.voltage(circuit.tree.parent(node)));
        double kvar = Math.max(Math.abs(flow.from().kvar()), Math.abs(flow.to().kvar()));
        limits[node] = Math.max(0, activeWithin(kva, kvar) - flow.lossesKw());
      }
    }
    double kvar =
        circuit.producers.stream()
            .filter(producer -> producer == circuit.reference || !circuit.isHolder(producer))
            .mapToDouble(producer -> state.output(producer).kvar())
            .sum();
    return share(
        demand, limits, kvar, producer -> withinRatingKw(producer, state.output(producer)));
  }

  /** The capacity that its kVA rating leaves a source beside the reactive power it supplies. */
  private double withinRatingKw(Equipment producer, Power output) {
    double kw = capacityKw(producer);
    if (onGrid
        || !circuit.switching.rated()
        || !(producer instanceof Source source)
        || !Limits.hasRating(source)) {
      return kw;
    }
    // Reactive power is shared like active power, so without a floor the two would swing.
    return Math.max(
        kw / 2, Math.min(kw, activeWithin(RATING_AIMED_AT * source.getRatingKva(), output.kvar())));
  }

  private static double activeWithin(double kva, double kvar) {
    return Math.sqrt(Math.max(0, kva * kva - kvar * kvar));
  }

  /** {@code kvar} is needed from the reference and from all that hold no voltage. */
  private Map<Equipment, Power> share(
      double[] demand, double[] limits, double kvar, ToDoubleFunction<Equipment> mostKw) {
    double[] preferred = new double[circuit.size()];
    double[] capacity = new double[circuit.size()];
    for (Equipment producer : circuit.producers) {
      preferred[circuit.node(producer)] += preferredKw(producer);
      capacity[circuit.node(producer)] += mostKw.applyAsDouble(producer);
    }
    double[] levels =
        new Levels(circuit.tree, new Levels.Figures(demand, preferred, capacity, limits))
            .solve(onGrid ? Double.NEGATIVE_INFINITY : 0, onGrid ? gridLimitKw() : 0);
    Map<Equipment, Power> outputs = new LinkedHashMap<>();
    double leftKvar = kvar;
    double formingKw = 0;
    for (Equipment producer : circuit.producers) {
      double kw =
          Levels.output(
              levels[circuit.node(producer)],
              preferredKw(producer),
              mostKw.applyAsDouble(producer));
      Power output = new Power(kw, sharesKvar(producer) ? 0 : ownKvar(producer, kw));
      outputs.put(producer, output);
      leftKvar -= output.kvar();
      formingKw += sharesKvar(producer) ? kw : 0;
    }
    double kvarPerKw = formingKw > 0 ? leftKvar / formingKw : 0;
    outputs.replaceAll(
        (producer, output) ->
            sharesKvar(producer) ? new Power(output.kw(), output.kw() * kvarPerKw) : output);
    return outputs;
  }

  private double gridLimitKw() {
    boolean alone = circuit.producers.stream().filter(Circuit::isGrid).count() == 1;
    return alone ? circuit.moment.capacityKw(circuit.reference) : Double.POSITIVE_INFINITY;
  }

  private boolean sharesKvar(Equipment producer) {
    return !onGrid
        && (producer == circuit.reference
            || producer instanceof Source source
                && circuit.switching.forming().test(source)
                && !circuit.isHolder(source));
  }

  /** Below its set point, a source that follows the grid keeps its power factor. */
  private double ownKvar(Equipment producer, double kw) {
    Power set = setPoint(producer);
    if (circuit.isHolder(producer) || Circuit.isGrid(producer)) {
      return 0;
    }
    return set.kw() == 0 ? set.kvar() : set.kvar() * Math.max(0, Math.min(1, kw / set.kw()));
  }
}
