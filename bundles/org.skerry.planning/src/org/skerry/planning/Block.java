package org.skerry.planning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.skerry.model.Bus;
import org.skerry.model.Load;
import org.skerry.model.Source;
import org.skerry.model.SourceKind;
import org.skerry.model.query.Outage;
import org.skerry.model.query.Watts;

/** Buses joined by branches that cannot open, and whether their sources can start them. */
final class Block {
  final List<Source> formingSources = new ArrayList<>();

  /** Less the reserve. */
  long formingWatts;

  /** Of the loads that are served whenever the block is live. */
  long firmWatts;

  boolean generates;

  void add(Bus bus, Outage outage) {
    for (Source source : bus.getSources()) {
      if (outage.isAvailable(source)) {
        generates |= outage.capacityWatts(source) > 0;
        if (outage.formsGrid(source)) {
          formingSources.add(source);
          formingWatts += outage.usableWatts(source);
        }
      }
    }
    for (Load load : bus.getLoads()) {
      if (outage.isAvailable(load) && !outage.canShed(load)) {
        generates |= Watts.of(load.getKw()) < 0;
        firmWatts += Math.max(0, Watts.of(load.getKw()));
      }
    }
  }

  boolean isAnchor() {
    return formingWatts > firmWatts;
  }

  /** The main grid leads; otherwise the largest source does. */
  static Source leader(List<Source> sources) {
    return Collections.max(
        sources,
        Comparator.comparing((Source source) -> source.getKind() == SourceKind.GRID)
            .thenComparingDouble(Source::getCapacityKw));
  }
}
