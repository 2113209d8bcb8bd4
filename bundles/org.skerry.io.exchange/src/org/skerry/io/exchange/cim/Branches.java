package org.skerry.io.exchange.cim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.skerry.io.exchange.Figures;
import org.skerry.io.exchange.Winding;
import org.skerry.io.text.Numbers;
import org.skerry.model.Branch;
import org.skerry.model.BranchEnd;
import org.skerry.model.BranchKind;
import org.skerry.model.Grid;
import org.skerry.model.GridFactory;
import org.skerry.model.files.FileProblem;
import org.skerry.model.query.Ids;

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
    LineFigures figures = LineFigures.of(model, line);
    // The ohms are real ones, so between unlike nominal voltages the ratio undoes theirs.
    branch.setTapRatio(
        Numbers.tidy(branch.getTo().getNominalKv() / branch.getFrom().getNominalKv()));
    branch.setResistanceOhm(Numbers.tidy(figures.series().re()));
    branch.setReactanceOhm(Numbers.tidy(figures.series().im()));
    branch.setConductanceMicroS(Numbers.tidy(figures.shunt().re() * 1e6));
    branch.setSusceptanceMicroS(Numbers.tidy(figures.shunt().im() * 1e6));
    branch.setLengthKm(figures.km());
    finish(branch, device, device.terminals());
    branch.setRatingKva(Numbers.tidy(branch.getRatingKva() * figures.phases() / 3));
  }

  private Branch between(Device device) throws FileProblem {
    Branch branch = GridFactory.eINSTANCE.createBranch();
    branch.setId(device.id(ids, ""));
    branch.setFrom(nodes.bus(device.terminals().get(0)));
    branch.setTo(nodes.bus(device.terminals().get(1)));
    return branch;
  }

  private void addTransformer(Device device) throws FileProblem {
    Windings windings = new Windings(model, nodes);
    List<Resource> tanks = device.resource().referrers("TransformerTank", "PowerTransformer");
    if (tanks.isEmpty()
        || device.resource().referrer("PowerTransformerEnd", "PowerTransformer").isPresent()) {
      join(device, windings.ofTransformer(device.resource()));
      return;
    }
    for (Resource tank : tanks) {
      List<Windings.End> ends = windings.ofTank(tank);
      if (!ends.isEmpty()) {
        join(new Device(tank, device.terminals()), ends);
        Branch unit = grid.getBranches().get(grid.getBranches().size() - 1);
        unit.setInService(unit.isInService() && device.isInService());
      }
    }
  }

  private void join(Device device, List<Windings.End> ends) throws FileProblem {
    Windings.End first = ends.get(0);
    if (ends.size() == 2) {
      Branch branch = first.winding().to(ends.get(1).winding(), device.id(ids, ""));
      branch.setRatingKva(Figures.kilo(first.mva()));
      finish(branch, device, List.of(first.terminal(), ends.get(1).terminal()));
      return;
    }
    Winding star = Winding.star(device.id(ids, "-star"), first.winding().bus());
    grid.getBuses().add(device.resource().describes(star.bus()));
    for (int i = 0; i < 3; i++) {
      Branch arm = ends.get(i).winding().to(star, device.id(ids, "-w" + (i + 1)));
      arm.setRatingKva(Figures.kilo(ends.get(i).mva()));
      finish(arm, device, List.of(ends.get(i).terminal()));
    }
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
    if (!device.resource().is("PowerTransformer", "TransformerTank")) {
      model.follow(terminal, "OperationalLimitSet").ifPresent(sets::add);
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
          least =
              Math.min(
                  least,
                  value
                      * (limit.is("CurrentLimit")
                          ? kvaPerAmpere
                          : model.isDistribution() ? 1e-3 : 1000));
        }
      }
    }
    return least;
  }

  /** By its kind, or by lasting for years. */
  private boolean isPermanent(Resource limit) throws FileProblem {
    Optional<Resource> type = model.follow(limit, "OperationalLimitType");
    return type.isPresent()
        && (type.get().number("acceptableDuration", 0) > 1e8
            || Stream.of("limitType", "kind", "name")
                .anyMatch(name -> type.get().literal(name).equalsIgnoreCase("patl")));
  }
}
