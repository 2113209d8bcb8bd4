package org.skerry.io.exchange.psse;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.skerry.io.exchange.Figures;
import org.skerry.model.Branch;
import org.skerry.model.BranchKind;
import org.skerry.model.Bus;
import org.skerry.model.Grid;
import org.skerry.model.GridFactory;
import org.skerry.model.Shunt;
import org.skerry.model.Source;
import org.skerry.model.SourceKind;
import org.skerry.model.change.Parts;
import org.skerry.model.files.FileProblem;
import org.skerry.model.query.Ids;

/** The grid being built, and what the first records say about the later ones. */
final class Case {
  /** A bus with its type code, and its voltage in the stored solution. */
  record Node(Bus bus, int type, double voltagePu) {}

  final Grid grid = GridFactory.eINSTANCE.createGrid();
  final Ids ids = new Ids(grid);
  final int revision;
  private final Map<String, Node> nodes = new HashMap<>();

  Case(int revision) {
    this.revision = revision;
  }

  /** Revision 34 gave branches names and twelve ratings. */
  boolean hasTwelveRatings() {
    return revision >= 34;
  }

  /** Revision 31 gave fixed shunts a section, and moved the switched ones to the end. */
  boolean hasShuntsInBuses() {
    return revision <= 30;
  }

  void addBus(Fields record) throws FileProblem {
    String id = record.busId(0, "the bus number");
    if (nodes.containsKey(id)) {
      throw record.refuse("bus " + id + " is defined twice");
    }
    Bus bus = Parts.bus(ids.claim(id));
    bus.setName(record.text(1));
    double kv = record.number(2, "BASKV", 0);
    if (kv == 0) {
      record.warn("the bus has no BASKV; 1 kV is assumed, which keeps per-unit values right");
    }
    bus.setNominalKv(kv == 0 ? 1 : kv);
    int stored = hasShuntsInBuses() ? 8 : 7;
    Node node = new Node(bus, record.code(3, "IDE", 1, 1, 4), record.number(stored, "VM", 1));
    if (hasShuntsInBuses() && (record.number(4, "GL", 0) != 0 || record.number(5, "BL", 0) != 0)) {
      addShunt(
          bus, "shunt-" + id, record.number(4, "GL", 0), record.number(5, "BL", 0), true, record);
    }
    bus.setInService(node.type() != 4);
    if (revision >= 33) {
      bus.setMaxVoltagePu(record.number(9, "NVHI", 1.1));
      bus.setMinVoltagePu(record.number(10, "NVLO", 0.9));
    }
    if (node.type() == 3) {
      Source swing = Parts.source(ids.claim("grid-" + id), SourceKind.GRID, 0);
      swing.setRegulatesVoltage(true);
      swing.setVoltageSetPointPu(node.voltagePu());
      swing.setAngleDegrees(record.number(stored + 1, "VA", 0));
      bus.getSources().add(record.checked(swing));
    }
    nodes.put(id, node);
    grid.getBuses().add(record.checked(bus));
  }

  Node node(Fields record, int index, String name) throws FileProblem {
    String id = record.busId(index, name);
    return Optional.ofNullable(nodes.get(id))
        .orElseThrow(
            () -> record.refuse(name + " names bus " + id + ", which is not in the bus data"));
  }

  Bus bus(Fields record, int index, String name) throws FileProblem {
    return node(record, index, name).bus();
  }

  /** A branch that is out of service is the only tie that the format shows. */
  void add(Branch branch, boolean closed, Fields record) throws FileProblem {
    branch.setNormallyOpen(!closed);
    branch.setSwitchable(!closed || branch.getKind() == BranchKind.SWITCH);
    grid.getBranches().add(record.checked(branch));
  }

  /** {@code mvar} is positive for a capacitor. */
  void addShunt(Bus bus, String id, double mw, double mvar, boolean on, Fields record)
      throws FileProblem {
    Shunt shunt = GridFactory.eINSTANCE.createShunt();
    shunt.setId(ids.claim(id));
    shunt.setKw(Figures.kilo(mw));
    shunt.setKvar(Figures.kilo(-mvar));
    shunt.setInService(on);
    bus.getShunts().add(record.checked(shunt));
  }
}
