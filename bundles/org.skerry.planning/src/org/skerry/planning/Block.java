package org.skerry.planning;

import java.util.ArrayList;
import java.util.List;
import org.skerry.model.Bus;
import org.skerry.model.Load;
import org.skerry.model.Source;
import org.skerry.model.query.Outage;
import org.skerry.model.query.Watts;

/** Buses joined by branches that cannot open, with the equipment on them that is available. */
final class Block {
  final List<Bus> buses = new ArrayList<>();
  final List<Source> sources = new ArrayList<>();
  final List<Source> formingSources = new ArrayList<>();
  final List<Load> sheddableLoads = new ArrayList<>();

  long formingWatts;

  /** Of all sources, and of loads below zero. */
  long capacityWatts;

  /** Of the loads that are served whenever the block is live. */
  long firmWatts;

  long firmValue;

  void add(Bus bus, Outage outage) {
    buses.add(bus);
    for (Source source : bus.getSources()) {
      if (outage.isAvailable(source)) {
        add(source, outage);
      }
    }
    for (Load load : bus.getLoads()) {
      if (outage.isAvailable(load)) {
        add(load, outage);
      }
    }
  }

  private void add(Source source, Outage outage) {
    sources.add(source);
    capacityWatts += outage.capacityWatts(source);
    if (outage.formsGrid(source)) {
      formingSources.add(source);
      formingWatts += outage.capacityWatts(source);
    }
  }

  private void add(Load load, Outage outage) {
    long watts = Watts.of(load.getKw());
    if (watts <= 0) {
      capacityWatts -= watts;
    } else if (outage.canShed(load)) {
      sheddableLoads.add(load);
    } else {
      firmWatts += watts;
      // Saturates, so that the problem refuses it as too large.
      firmValue += Math.min(value(load), Long.MAX_VALUE - firmValue);
    }
  }

  boolean isAnchor() {
    return formingWatts > firmWatts;
  }

  static long value(Load load) {
    return Math.max(1, Math.round(Watts.of(load.getKw()) * load.getPriority()));
  }
}
