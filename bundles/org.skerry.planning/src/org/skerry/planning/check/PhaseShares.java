package org.skerry.planning.check;

import java.util.List;
import org.skerry.model.Equipment;
import org.skerry.model.Load;
import org.skerry.model.Source;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Machines;
import org.skerry.model.query.PickUp;
import org.skerry.planning.reduce.Block;
import org.skerry.planning.reduce.Reduction;
import org.skerry.solver.network.Network;

/**
 * What an island tends to run out of by phase, as sums that guide the search: each phase's share of
 * the sources, in kW and in kVA, and the unbalance that the one source which holds the voltage can
 * take.
 */
final class PhaseShares {
  private static final int PHASES = 3;

  /** Of the leader's share on a phase: how far above the mean that phase may be. */
  private static final double UNBALANCE = 0.5;

  private final Reduction reduction;
  private final PickUp pickUp;
  private final double powerFactor;

  PhaseShares(Reduction reduction, PickUp pickUp) {
    this.reduction = reduction;
    this.pickUp = pickUp;
    List<Load> loads = Grids.loads(reduction.grid());
    double kw = loads.stream().mapToDouble(load -> Math.abs(load.getKw())).sum();
    powerFactor =
        kw == 0 ? 1 : kw / Math.hypot(kw, loads.stream().mapToDouble(Load::getKvar).sum());
  }

  /** Each as the net demand of each node. Where every source leads, unbalance adds nothing new. */
  List<long[]> demands() {
    Network network = reduction.network();
    long[][] demands = new long[2 * PHASES][network.nodeCount()];
    boolean following = network.rules().mostAnchors() > 1;
    for (int node = 0; node < network.nodeCount(); node++) {
      double[] spare = pickUp.newBalance();
      for (Equipment each : reduction.equipment(node)) {
        pickUp.add(each, spareWatts(each), spare);
      }
      double[] leader = pickUp.newBalance();
      if (network.node(node).role().leads()) {
        Source source = Block.leader(reduction.blockOf(node).formingSources);
        pickUp.add(source, spareWatts(source), leader);
      }
      following |= spare[0] > leader[0] || network.node(node).role() == Network.Role.STANDBY;
      for (int phase = 0; phase < PHASES; phase++) {
        demands[phase][node] = (long) -spare[phase + 1];
        demands[PHASES + phase][node] =
            (long) (spare[0] / PHASES - spare[phase + 1] - leader[phase + 1] * UNBALANCE);
      }
    }
    return List.of(demands).subList(0, following ? 2 * PHASES : PHASES);
  }

  private double spareWatts(Equipment equipment) {
    double watts = pickUp.spareWatts(equipment);
    return equipment instanceof Source source && Machines.isRated(source)
        ? Math.min(watts, 1000 * powerFactor * source.getRatingKva())
        : watts;
  }
}
