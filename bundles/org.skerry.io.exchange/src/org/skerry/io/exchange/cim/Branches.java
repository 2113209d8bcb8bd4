package org.skerry.io.exchange.cim;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.skerry.io.build.Complex;
import org.skerry.io.exchange.Figures;
import org.skerry.io.exchange.Winding;
import org.skerry.io.text.Numbers;
import org.skerry.model.Branch;
import org.skerry.model.BranchEnd;
import org.skerry.model.BranchKind;
import org.skerry.model.Bus;
import org.skerry.model.Grid;
import org.skerry.model.GridFactory;
import org.skerry.model.files.FileProblem;
import org.skerry.model.query.Ids;
import org.skerry.model.query.Words;

/** Reads lines, switches and transformers. */
final class Branches {
  private final Model model;
  private final Nodes nodes;
  private final Grid grid;
  private final Ids ids;

  Branches(Model model, Nodes nodes, Grid grid, Ids ids) {
    this.model = model;
    this.nodes = nodes;
    this.grid = grid;
    this.ids = ids;
  }

  /** Returns whether it is a kind of branch. */
  boolean add(Device device) throws FileProblem {
    if (device.isSwitch()) {
      addSwitch(device);
    } else if (device.resource().is("ACLineSegment", "SeriesCompensator", "EquivalentBranch")) {
      addLine(device);
    } else if (device.resource().is("PowerTransformer")) {
      addTransformer(device);
    } else {
      return false;
    }
    return true;
  }

  private void addSwitch(Device device) throws FileProblem {
    device.requireTerminals(2);
    Resource resource = device.resource();
    boolean open = resource.flag("open", resource.flag("normalOpen", false));
    if (nodes.bus(device.terminals().get(0)) == nodes.bus(device.terminals().get(1))) {
      resource.warn(
          open
              ? "an open switch has both ends on one topological node, and is left out"
              : "a closed switch inside a topological node is merged into its bus");
      return;
    }
    Branch branch = between(device);
    branch.setKind(BranchKind.SWITCH);
    finish(branch, device, device.terminals());
    branch.setSwitchable(true);
    if (open) {
      branch.setNormallyOpen(true);
      branch.setOpenEnd(BranchEnd.BOTH);
    }
  }

  private void addLine(Device device) throws FileProblem {
    device.requireTerminals(2);
    Resource line = device.resource();
    Branch branch = between(device);
    // CGMES gives lengths in km, and the distribution profile with its per-length types in metres.
    Optional<Resource> type = model.follow(line, "PerLengthImpedance");
    double length = line.number("length", 0);
    Resource figures = line.has("x") ? line : type.orElse(line);
    double times = figures == line ? 1 : length;
    if (!figures.has("x")) {
      line.warn("a line has no sequence impedance, and is taken to have none");
    }
    // The ohms are real ones, so between unlike nominal voltages the ratio undoes theirs.
    branch.setTapRatio(
        Numbers.tidy(branch.getTo().getNominalKv() / branch.getFrom().getNominalKv()));
    branch.setResistanceOhm(Numbers.tidy(figures.number("r", 0) * times));
    branch.setReactanceOhm(Numbers.tidy(figures.number("x", 0) * times));
    branch.setConductanceMicroS(Numbers.tidy(figures.number("gch", 0) * times * 1e6));
    branch.setSusceptanceMicroS(Numbers.tidy(figures.number("bch", 0) * times * 1e6));
    branch.setLengthKm(type.isPresent() ? length / 1000 : length);
    finish(branch, device, device.terminals());
  }

  private Branch between(Device device) throws FileProblem {
    Branch branch = GridFactory.eINSTANCE.createBranch();
    branch.setId(device.id(ids, ""));
    branch.setFrom(nodes.bus(device.terminals().get(0)));
    branch.setTo(nodes.bus(device.terminals().get(1)));
    return branch;
  }

  private void addTransformer(Device device) throws FileProblem {
    Map<Double, Resource> numbered = new TreeMap<>();
    for (Resource end : device.resource().referrers("PowerTransformerEnd", "PowerTransformer")) {
      numbered.put(end.number("endNumber", numbered.size() + 1), end);
    }
    List<Resource> ends = List.copyOf(numbered.values());
    if (ends.size() < 2 || ends.size() > 3) {
      throw device
          .resource()
          .refuse("has " + Words.count(ends.size(), "PowerTransformerEnd") + ", not 2 or 3");
    }
    List<Resource> terminals = new ArrayList<>();
    List<Winding> windings = new ArrayList<>();
    for (Resource end : ends) {
      Resource terminal =
          model
              .follow(end, "Terminal")
              .orElseThrow(() -> end.refuse("has no terminal that a file defines"));
      terminals.add(terminal);
      windings.add(winding(end, nodes.bus(terminal)));
    }
    if (ends.size() == 2) {
      Branch branch = windings.get(0).to(windings.get(1), device.id(ids, ""));
      branch.setRatingKva(Figures.kilo(ends.get(0).number("ratedS", 0)));
      finish(branch, device, terminals);
      return;
    }
    Winding star = Winding.star(device.id(ids, "-star"), windings.get(0).bus());
    grid.getBuses().add(device.resource().describes(star.bus()));
    for (int i = 0; i < 3; i++) {
      Branch arm = windings.get(i).to(star, device.id(ids, "-w" + (i + 1)));
      arm.setRatingKva(Figures.kilo(ends.get(i).number("ratedS", 0)));
      finish(arm, device, List.of(terminals.get(i)));
    }
  }

  private Winding winding(Resource end, Bus bus) throws FileProblem {
    double kv = end.positive("ratedU");
    double baseOhm = kv * kv;
    if (!end.has("x") && end.number("endNumber", 1) == 1) {
      end.warn(
          "a transformer's first end has no reactance of its own; a mesh impedance is not read");
    }
    Tap tap = Tap.of(model, end);
    return new Winding(
        bus,
        kv * tap.ratio(),
        tap.degrees(),
        new Complex(
            end.number("r", 0) * tap.resistance() / baseOhm,
            end.number("x", 0) * tap.reactance() / baseOhm),
        new Complex(end.number("g", 0) * baseOhm, end.number("b", 0) * baseOhm));
  }

  /**
   * {@code ends} are the terminals of its from end and, unless that is a star point, its to end.
   */
  private void finish(Branch branch, Device device, List<Resource> ends) throws FileProblem {
    boolean fromOpen = !ends.get(0).flag("connected", true);
    boolean toOpen = ends.size() > 1 && !ends.get(1).flag("connected", true);
    branch.setNormallyOpen(fromOpen || toOpen);
    branch.setOpenEnd(
        fromOpen == toOpen ? BranchEnd.BOTH : fromOpen ? BranchEnd.FROM : BranchEnd.TO);
    branch.setInService(device.isInService());
    branch.setSwitchable(branch.isNormallyOpen() || ends.stream().anyMatch(this::hasMergedSwitch));
    double limit = Double.POSITIVE_INFINITY;
    for (Resource terminal : ends) {
      limit = Math.min(limit, permanentLimitKva(terminal, device));
    }
    if (Double.isFinite(limit)) {
      branch.setRatingKva(Numbers.tidy(limit));
    }
    grid.getBranches().add(device.resource().describes(branch));
  }

  /** The terminal leads to a switch alone, which is no branch because it lies inside the bus. */
  private boolean hasMergedSwitch(Resource terminal) {
    return model.follow(terminal, "ConnectivityNode", "TopologicalNode").isPresent()
        && model.follow(terminal, "ConnectivityNode").stream()
            .flatMap(node -> node.referrers("Terminal", "ConnectivityNode").stream())
            .filter(other -> other != terminal)
            .map(
                other ->
                    model.follow(other, "ConductingEquipment").filter(Device::isSwitch).isPresent())
            .reduce(Boolean::logicalAnd)
            .orElse(false);
  }

  private double permanentLimitKva(Resource terminal, Device device) throws FileProblem {
    List<Resource> sets = new ArrayList<>(terminal.referrers("OperationalLimitSet", "Terminal"));
    if (!device.resource().is("PowerTransformer")) {
      device.resource().referrers("OperationalLimitSet", "Equipment").stream()
          .filter(set -> !set.has("Terminal"))
          .forEach(sets::add);
    }
    double kvaPerAmpere = Math.sqrt(3) * nodes.bus(terminal).getNominalKv();
    double least = Double.POSITIVE_INFINITY;
    for (Resource set : sets) {
      for (Resource limit : set.referrers("Limit", "OperationalLimitSet")) {
        double value = limit.number("value", limit.number("normalValue", 0));
        if (value > 0 && isPermanent(limit) && !limit.is("VoltageLimit")) {
          least = Math.min(least, value * (limit.is("CurrentLimit") ? kvaPerAmpere : 1000));
        }
      }
    }
    return least;
  }

  private boolean isPermanent(Resource limit) {
    return model
        .follow(limit, "OperationalLimitType")
        .filter(
            type ->
                Stream.of("limitType", "kind", "name")
                    .anyMatch(name -> type.literal(name).equalsIgnoreCase("patl")))
        .isPresent();
  }
}
