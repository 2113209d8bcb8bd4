package org.skerry.io.exchange;

import org.skerry.model.Branch;
import org.skerry.model.BranchKind;
import org.skerry.model.Bus;
import org.skerry.model.GridFactory;
import org.skerry.model.change.Parts;

/**
 * One winding of a transformer, with its share of the impedance on a base of 1 MVA.
 *
 * @param kv its rated voltage at the present tap
 * @param leadDegrees by how much its bus leads the core
 */
public record Winding(Bus bus, double kv, double leadDegrees, Series series, Shunted shunt) {
  /** Resistance and reactance. */
  public record Series(double r, double x) {
    public static final Series NONE = new Series(0, 0);

    public Series plus(Series other, double factor) {
      return new Series(r + factor * other.r, x + factor * other.x);
    }
  }

  /** Conductance and susceptance. */
  public record Shunted(double g, double b) {
    public static final Shunted NONE = new Shunted(0, 0);
  }

  /** The star point of three windings, which is no bus of the file's. */
  public static Winding star(String id, Bus highest) {
    Bus star = Parts.bus(id);
    star.setInternal(true);
    star.setNominalKv(highest.getNominalKv());
    return new Winding(star, star.getNominalKv(), 0, Series.NONE, Shunted.NONE);
  }

  /** The transformer from this winding to another. */
  public Branch to(Winding other, String id) {
    Branch branch = GridFactory.eINSTANCE.createBranch();
    branch.setId(id);
    branch.setKind(BranchKind.TRANSFORMER);
    branch.setFrom(bus);
    branch.setTo(other.bus);
    double baseOhm = other.kv * other.kv;
    branch.setResistanceOhm(Figures.tidy((series.r + other.series.r) * baseOhm));
    branch.setReactanceOhm(Figures.tidy((series.x + other.series.x) * baseOhm));
    branch.setConductanceMicroS(Figures.tidy((shunt.g + other.shunt.g) / baseOhm * 1e6));
    branch.setSusceptanceMicroS(Figures.tidy((shunt.b + other.shunt.b) / baseOhm * 1e6));
    branch.setTapRatio(
        Figures.tidy(kv / bus.getNominalKv() / (other.kv / other.bus.getNominalKv())));
    branch.setPhaseShiftDegrees(Figures.tidy(leadDegrees - other.leadDegrees));
    return branch;
  }
}
