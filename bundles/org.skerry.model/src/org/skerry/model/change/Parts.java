package org.skerry.model.change;

import static org.skerry.model.GridPackage.Literals.BUS__LOADS;
import static org.skerry.model.GridPackage.Literals.BUS__SHUNTS;
import static org.skerry.model.GridPackage.Literals.BUS__SOURCES;

import java.util.List;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.Equipment;
import org.skerry.model.GridFactory;
import org.skerry.model.Load;
import org.skerry.model.Source;
import org.skerry.model.SourceKind;
import org.skerry.model.query.Ids;

/** New parts of a network, not yet in it. */
public final class Parts {
  private Parts() {}

  public static Bus bus(String id) {
    Bus bus = GridFactory.eINSTANCE.createBus();
    bus.setId(id);
    return bus;
  }

  public static Load load(String id, double kw) {
    Load load = GridFactory.eINSTANCE.createLoad();
    load.setId(id);
    load.setKw(kw);
    return load;
  }

  /** Solar and wind follow a grid; the other kinds form one. */
  public static Source source(String id, SourceKind kind, double capacityKw) {
    Source source = GridFactory.eINSTANCE.createSource();
    source.setId(id);
    source.setKind(kind);
    source.setCapacityKw(capacityKw);
    source.setGridForming(kind != SourceKind.SOLAR && kind != SourceKind.WIND);
    return source;
  }

  /** A line named after its ends, which know it from now on. */
  public static Branch line(Ids ids, Bus from, Bus to) {
    Branch branch = GridFactory.eINSTANCE.createBranch();
    branch.setId(ids.claim(from.getId() + "-" + to.getId()));
    branch.setFrom(from);
    branch.setTo(to);
    return branch;
  }

  /** The list of the bus in which such equipment belongs. */
  @SuppressWarnings("unchecked") // The list is the one for this equipment's class.
  public static List<Equipment> listFor(Bus bus, Equipment equipment) {
    return (List<Equipment>)
        bus.eGet(
            equipment instanceof Load
                ? BUS__LOADS
                : equipment instanceof Source ? BUS__SOURCES : BUS__SHUNTS);
  }
}
