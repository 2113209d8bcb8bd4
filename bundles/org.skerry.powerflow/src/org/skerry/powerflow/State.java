package org.skerry.powerflow;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.complex.Complex;
import org.skerry.model.Branch;
import org.skerry.model.BranchEnd;
import org.skerry.model.Bus;
import org.skerry.model.Equipment;

/** What follows from a circuit's voltages: the flows, and what the holders of a voltage deliver. */
final class State {
  final Voltages voltages;
  final Map<Branch, BranchState> branches = new LinkedHashMap<>();
  final Map<Equipment, Power> outputs;
  private final Circuit circuit;

  State(Circuit circuit, Voltages voltages, Map<Equipment, Power> scheduled) {
    this.circuit = circuit;
    this.voltages = voltages;
    outputs = new LinkedHashMap<>(scheduled);
    Power[] lacking = new Power[circuit.size()];
    Arrays.setAll(lacking, node -> circuit.demands.get(node).at(voltage(node)));
    scheduled.forEach(
        (producer, power) ->
            lacking[circuit.node(producer)] = lacking[circuit.node(producer)].minus(power));
    circuit.links.forEach(
        (branch, link) -> {
          Complex[] powers = link.powers(voltages.at(link.from()), voltages.at(link.to()));
          Power from = circuit.power(powers[0]);
          Power to = circuit.power(powers[1]);
          lacking[link.from()] = lacking[link.from()].plus(from);
          lacking[link.to()] = lacking[link.to()].plus(to);
          add(
              branch,
              from,
              to,
              Math.max(from.kva() / voltage(link.from()), to.kva() / voltage(link.to())));
        });
    circuit.stubs.forEach(this::add);
    circuit.holders.forEach(
        (node, holder) ->
            outputs.merge(
                holder,
                circuit.isSlack(holder) ? lacking[node] : new Power(0, lacking[node].kvar()),
                Power::plus));
  }

  private void add(Circuit.Stub stub) {
    double voltage = voltage(stub.node());
    Power drawn = stub.drawn().times(voltage * voltage);
    boolean atFrom = stub.branch().getOpenEnd() == BranchEnd.TO;
    add(
        stub.branch(),
        atFrom ? drawn : Power.NONE,
        atFrom ? Power.NONE : drawn,
        drawn.kva() / voltage);
  }

  private void add(Branch branch, Power from, Power to, double currentKva) {
    double rating = branch.getRatingKva();
    branches.put(branch, new BranchState(from, to, rating > 0 ? currentKva / rating : 0));
  }

  double voltage(int node) {
    return voltages.magnitudes()[node];
  }

  BranchState of(Branch branch) {
    return Objects.requireNonNull(branches.get(branch));
  }

  Power output(Equipment producer) {
    return Objects.requireNonNull(outputs.get(producer));
  }

  Map<Bus, BusState> buses() {
    Map<Bus, BusState> buses = new LinkedHashMap<>();
    Tree tree = circuit.tree;
    double[] distances = new double[tree.size()];
    for (int node = 0; node < tree.size(); node++) {
      Branch feeder = node == 0 ? null : tree.feeder(node);
      distances[node] = feeder == null ? 0 : distances[tree.parent(node)] + feeder.getLengthKm();
      double angle = Math.toDegrees(voltages.angles()[node]) + circuit.reference.getAngleDegrees();
      buses.put(
          tree.bus(node),
          new BusState(
              voltage(node),
              Math.IEEEremainder(angle, 360),
              feeder,
              distances[node],
              tree.depth(node)));
    }
    return buses;
  }
}
