package org.skerry.planning.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.skerry.model.Equipment;
import org.skerry.model.Grid;
import org.skerry.model.Load;
import org.skerry.model.Source;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Machines;
import org.skerry.model.query.PickUp;
import org.skerry.planning.reduce.Reduction;
import org.skerry.solver.network.Network;
import org.skerry.solver.network.Subgraph;
import org.skerry.solver.network.check.IslandCheck;

/**
 * An island holds if the load on each phase is within what its sources can give there. That spares
 * most load flows of islands that are too uneven. Where something passes power from phase to phase,
 * it is left to the load flow.
 */
public final class PhaseCheck implements IslandCheck {
  /** Of a phase's load: what coupling to the other phases might carry. */
  private static final double COUPLING = 0.02;

  /** By block. */
  private final double[][] spare;

  /** By phase and node, with sources held to their kVA too. */
  private final long[][] demands;

  private final BitSet mixing = new BitSet();

  public PhaseCheck(Reduction reduction, PickUp pickUp) {
    Network network = reduction.network();
    // The reserve is kept in sum, not on each phase.
    double usable = Math.max(1e-3, 1 - reduction.outage().scenario().getReserveMargin());
    spare = new double[network.nodeCount()][];
    demands = new long[3][spare.length];
    double powerFactor = powerFactor(reduction.grid());
    Arrays.setAll(
        spare,
        node -> network.block(node) == node ? pickUp.newBalance() : spare[network.block(node)]);
    for (int node = 0; node < spare.length; node++) {
      double[] rated = pickUp.newBalance();
      for (Equipment each : reduction.equipment(node)) {
        double watts = pickUp.spareWatts(each);
        pickUp.add(each, watts < 0 ? (1 - COUPLING) * watts : watts / usable, spare[node]);
        boolean limited = each instanceof Source source && Machines.isRated(source);
        pickUp.add(
            each,
            limited
                ? Math.min(watts / usable, 1000 * powerFactor * ((Source) each).getRatingKva())
                : watts,
            rated);
      }
      for (int phase = 0; phase < demands.length; phase++) {
        demands[phase][node] = (long) -rated[phase + 1];
      }
      boolean mixes =
          reduction.buses(node).stream()
              .flatMap(
                  bus -> Stream.concat(Grids.equipment(bus).stream(), Grids.branches(bus).stream()))
              .anyMatch(each -> reduction.outage().isAvailable(each) && pickUp.mixesPhases(each));
      if (mixes) {
        mixing.set(network.block(node));
      }
    }
  }

  private static double powerFactor(Grid grid) {
    List<Load> loads = Grids.loads(grid);
    double kw = loads.stream().mapToDouble(load -> Math.abs(load.getKw())).sum();
    return kw == 0 ? 1 : kw / Math.hypot(kw, loads.stream().mapToDouble(Load::getKvar).sum());
  }

  @Override
  public List<long[]> resources() {
    return List.of(demands);
  }

  @Override
  public Verdict of(Subgraph island) {
    double[] sum = new double[4];
    for (int block : island.blocks()) {
      if (mixing.get(block)) {
        return Verdict.HOLDS;
      }
      for (int phase = 1; phase < sum.length; phase++) {
        sum[phase] += spare[block][phase];
      }
    }
    return new Verdict((long) -Arrays.stream(sum).map(watts -> Math.min(0, watts)).sum(), 0);
  }
}
