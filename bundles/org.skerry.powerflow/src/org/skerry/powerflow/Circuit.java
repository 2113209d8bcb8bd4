package org.skerry.powerflow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.Equipment;
import org.skerry.model.Load;
import org.skerry.model.Shunt;
import org.skerry.model.Source;
import org.skerry.model.SourceKind;
import org.skerry.model.query.Grids;

/** One live part of a network, numbered and in per unit. Node 0 holds the reference. */
final class Circuit {
  /** A branch that is open at its other end, and what it draws at 1 pu. */
  record Stub(Branch branch, int node, Power drawn) {}

  final Source reference;
  final Switching switching;
  final Moment moment;
  final Tree tree;
  final double baseKva;
  final Map<Branch, Link> links = new LinkedHashMap<>();
  final List<Stub> stubs = new ArrayList<>();
  final List<Demand> demands = new ArrayList<>();

  /** The sources, and if they share the load, the loads below zero too. */
  final List<Equipment> producers = new ArrayList<>();

  /** The sources that hold a voltage, by node; at most one among nodes that switches join. */
  final Map<Integer, Source> holders = new LinkedHashMap<>();

  Circuit(Source reference, Switching switching, boolean sharing, Moment moment) {
    this.moment = moment;
    this.reference = reference;
    this.switching = switching;
    tree = new Tree(Grids.busOf(reference), switching);
    baseKva = Math.max(1, tree.buses().stream().mapToDouble(bus -> sizeKva(bus)).sum());
    for (int node = 0; node < tree.size(); node++) {
      demands.add(addBranches(node, addEquipment(tree.bus(node), sharing)));
    }
    chooseHolders();
  }

  /** A base near the real flows makes the solver's tolerance suit a house and a country alike. */
  private double sizeKva(Bus bus) {
    double kva = 0;
    for (Equipment equipment : Grids.equipment(bus)) {
      if (switching.present().test(equipment)) {
        kva += moment.power(equipment).kva();
      }
    }
    for (Branch branch : bus.getIncoming()) {
      kva +=
          Math.abs(branch.getSusceptanceMicroS()) * bus.getNominalKv() * bus.getNominalKv() / 1000;
    }
    return kva;
  }

  private Demand addEquipment(Bus bus, boolean sharing) {
    Demand demand = Demand.NONE;
    for (Equipment equipment : Grids.equipment(bus)) {
      if (!switching.present().test(equipment)) {
        continue;
      }
      if (equipment instanceof Shunt) {
        demand = demand.withShunt(moment.power(equipment));
      } else if (equipment instanceof Load load && !(sharing && load.getKw() < 0)) {
        demand = demand.with(load, moment.power(load));
      } else {
        producers.add(equipment);
      }
    }
    return demand;
  }

  private Demand addBranches(int node, Demand ofEquipment) {
    Bus bus = tree.bus(node);
    Demand demand = ofEquipment;
    for (Branch branch : Grids.branches(bus)) {
      boolean atFrom = branch.getFrom() == bus;
      if (switching.hangsOn(branch, bus)) {
        Power drawn = power(Link.of(branch, node, node, baseKva).charging(atFrom));
        stubs.add(new Stub(branch, node, drawn));
        demand = demand.withShunt(drawn);
      } else if (atFrom && switching.conducts(branch)) {
        links.put(branch, Link.of(branch, node, tree.number(branch.getTo()), baseKva));
      }
    }
    return demand;
  }

  private void chooseHolders() {
    int[] groups = new int[tree.size()];
    for (int node = 1; node < tree.size(); node++) {
      groups[node] = feeder(node).isStiff() ? groups[tree.parent(node)] : node;
    }
    List<Source> candidates = new ArrayList<>(List.of(reference));
    sources().filter(Circuit::isGrid).forEach(candidates::add);
    sources().filter(Source::isRegulatesVoltage).forEach(candidates::add);
    Set<Integer> held = new HashSet<>();
    for (Source source : candidates) {
      if (held.add(groups[node(source)])) {
        holders.put(node(source), source);
      }
    }
  }

  private Stream<Source> sources() {
    return producers.stream().filter(Source.class::isInstance).map(Source.class::cast);
  }

  static boolean isGrid(Equipment equipment) {
    return equipment instanceof Source source && source.getKind() == SourceKind.GRID;
  }

  /** It holds its angle, and delivers whatever that takes. */
  boolean isSlack(Equipment equipment) {
    return equipment == reference || isGrid(equipment) && isHolder(equipment);
  }

  boolean isHolder(Equipment equipment) {
    return holders.get(node(equipment)) == equipment;
  }

  /**
   * The solver has one reference. A further grid source keeps its own voltage and angle by a rigid
   * link to that, which is no part of the network.
   */
  List<Link> rigidLinks() {
    return holders.values().stream()
        .filter(source -> source != reference && isGrid(source))
        .map(
            source ->
                Link.rigid(
                    0,
                    node(source),
                    reference.getVoltageSetPointPu() / source.getVoltageSetPointPu(),
                    Math.toRadians(reference.getAngleDegrees() - source.getAngleDegrees())))
        .toList();
  }

  Optional<Source> holder(int node) {
    return Optional.ofNullable(holders.get(node));
  }

  int size() {
    return tree.size();
  }

  int node(Equipment equipment) {
    return tree.number(Grids.busOf(equipment));
  }

  Link feeder(int node) {
    return Objects.requireNonNull(links.get(tree.feeder(node)));
  }

  Power power(Complex perUnit) {
    return new Power(perUnit.getReal() * baseKva, perUnit.getImaginary() * baseKva);
  }

  /** Where a linear estimate of the voltage drop is largest. */
  Bus weakestBus(Power[] delivered) {
    Power[] through = new Power[size()];
    Arrays.setAll(through, node -> demands.get(node).at(1).minus(delivered[node]));
    for (int node = size() - 1; node > 0; node--) {
      through[tree.parent(node)] = through[tree.parent(node)].plus(through[node]);
    }
    double[] drops = new double[size()];
    int weakest = 0;
    for (int node = 1; node < size(); node++) {
      Complex impedance = feeder(node).impedance();
      drops[node] =
          drops[tree.parent(node)]
              + impedance.getReal() * through[node].kw()
              + impedance.getImaginary() * through[node].kvar();
      weakest = drops[node] > drops[weakest] ? node : weakest;
    }
    return tree.bus(weakest);
  }
}
