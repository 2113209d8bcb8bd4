package org.skerry.planning.study;

import java.util.Locale;
import org.skerry.model.Asset;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.Grid;
import org.skerry.model.GridPackage;
import org.skerry.model.Source;
import org.skerry.model.SourceKind;
import org.skerry.model.change.Edits;
import org.skerry.model.change.Parts;
import org.skerry.model.query.Ids;
import org.skerry.model.query.Words;

/** Something to build, at the bus or on the branch with the id {@code site}. */
public record Addition(Kind kind, String site, double kw, double kwh) {
  /** Generators and batteries form a grid. A new battery is full. */
  public enum Kind {
    GENERATOR,
    BATTERY,
    SWITCH;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final double ROUND_TRIP = 0.9;

  /** One with no site yet. The sizes that its kind does not have are dropped. */
  public static Addition unit(Kind kind, double kw, double kwh) {
    return new Addition(kind, "", kind == Kind.SWITCH ? 0 : kw, kind == Kind.BATTERY ? kwh : 0);
  }

  Addition at(String other) {
    return new Addition(kind, other, kw, kwh);
  }

  /** A battery keeps its hours. */
  Addition sized(double otherKw) {
    return new Addition(kind, site, otherKw, kwh == 0 ? 0 : Findings.rounded(kwh / kw * otherKw));
  }

  /** Returns the new source, or the branch. */
  public Asset applyTo(Grid grid, Edits edits) {
    if (kind == Kind.SWITCH) {
      Branch branch = Subject.find(grid, site, Branch.class);
      edits.set(branch, GridPackage.Literals.BRANCH__SWITCHABLE, true);
      return branch;
    }
    Bus bus = Subject.find(grid, site, Bus.class);
    Source source =
        Parts.source(
            new Ids(grid).claim(kind + "-" + site),
            kind == Kind.BATTERY ? SourceKind.STORAGE : SourceKind.GENERATOR,
            kw);
    source.setName("New " + kind + " at " + Words.label(bus));
    if (kind == Kind.BATTERY) {
      source.setEnergyKwh(kwh);
      source.setEfficiency(ROUND_TRIP);
    }
    edits.add(bus.getSources(), source);
    return source;
  }

  String describe(Grid grid) {
    String place = Words.label(Subject.find(grid, site, Asset.class));
    return switch (kind) {
      case SWITCH -> "switch on " + place;
      case GENERATOR -> Words.power(kw) + " at " + place;
      case BATTERY -> Words.power(kw) + ", " + Words.exact(kwh) + " kWh at " + place;
    };
  }
}
