package org.skerry.io.matpower;

import java.util.List;
import org.skerry.io.Report;
import org.skerry.io.matlab.ScriptError;
import org.skerry.model.Branch;
import org.skerry.model.BranchKind;
import org.skerry.model.Bus;
import org.skerry.model.Grid;
import org.skerry.model.GridFactory;
import org.skerry.model.Load;
import org.skerry.model.Shunt;
import org.skerry.model.change.Parts;
import org.skerry.model.check.IntegrityRule;
import org.skerry.model.files.FileProblem;
import org.skerry.model.query.Ids;
import org.skerry.model.query.Words;

/** Turns the bus and branch tables, in MW and per unit, into a grid in kW and ohms. */
final class CaseImporter {
  private final CaseData data;
  private final Report report;
  private final Grid grid = GridFactory.eINSTANCE.createGrid();
  private final Ids ids = new Ids(grid);
  private final CaseBuses buses = new CaseBuses();

  CaseImporter(CaseData data, Report report) {
    this.data = data;
    this.report = report;
  }

  Grid run() throws FileProblem {
    grid.setName(report.baseName());
    List<Row> busRows = data.rows("bus", Columns.BUS, "VMIN");
    grid.setBaseMva(data.baseMva());
    List<String> names = data.texts("bus_name", busRows.size());
    for (Row row : busRows) {
      addBus(row, names.get(row.index()));
    }
    new GeneratorImporter(buses, ids, report).run(data);
    data.rows("branch", Columns.BRANCH, "BR_STATUS").forEach(this::addBranch);
    return grid;
  }

  private void addBus(Row row, String name) {
    Bus bus = Parts.bus(row.busId("BUS_I"));
    buses.add(bus, row);
    bus.setName(IntegrityRule.storable(name).strip());
    double type = row.get("BUS_TYPE");
    if (type < 1 || type > 4 || type != Math.rint(type)) {
      throw new ScriptError(row.line(), "BUS_TYPE must be 1, 2, 3 or 4, not " + Words.exact(type));
    }
    bus.setInService(type != 4);
    if (row.get("BASE_KV") <= 0) {
      report.warn(
          row.line(), "the bus has no BASE_KV; 1 kV is assumed, which keeps per-unit values right");
    }
    bus.setNominalKv(row.get("BASE_KV") > 0 ? Row.tidy(row.get("BASE_KV")) : 1);
    bus.setMinVoltagePu(Math.max(0, row.limit("VMIN")));
    bus.setMaxVoltagePu(Math.min(10, row.limit("VMAX")));
    if (row.get("PD") != 0 || row.get("QD") != 0) {
      Load load = Parts.load("load-" + bus.getId(), row.kilo("PD"));
      load.setKvar(row.kilo("QD"));
      bus.getLoads().add(load);
    }
    if (row.get("GS") != 0 || row.get("BS") != 0) {
      Shunt shunt = GridFactory.eINSTANCE.createShunt();
      shunt.setId("shunt-" + bus.getId());
      shunt.setKw(row.kilo("GS"));
      shunt.setKvar(0 - row.kilo("BS"));
      bus.getShunts().add(shunt);
    }
    grid.getBuses().add(bus);
  }

  private void addBranch(Row row) {
    Bus from = buses.at(row, "F_BUS").bus();
    Bus to = buses.at(row, "T_BUS").bus();
    Branch branch = Parts.line(ids, from, to);
    double baseOhm = to.getNominalKv() * to.getNominalKv() / grid.getBaseMva();
    branch.setResistanceOhm(Row.tidy(row.get("BR_R") * baseOhm));
    branch.setReactanceOhm(Row.tidy(row.get("BR_X") * baseOhm));
    branch.setSusceptanceMicroS(Row.tidy(row.get("BR_B") / baseOhm * 1e6));
    branch.setRatingKva(Double.isInfinite(row.limit("RATE_A")) ? 0 : row.kilo("RATE_A"));
    branch.setTapRatio(row.get("TAP") == 0 ? 1 : row.get("TAP"));
    branch.setPhaseShiftDegrees(row.get("SHIFT"));
    if (branch.getTapRatio() != 1
        || row.get("SHIFT") != 0
        || from.getNominalKv() != to.getNominalKv()) {
      branch.setKind(BranchKind.TRANSFORMER);
    }
    // A tie is the only switch that the format shows.
    branch.setNormallyOpen(row.get("BR_STATUS") <= 0);
    branch.setSwitchable(branch.isNormallyOpen());
    grid.getBranches().add(branch);
  }
}
