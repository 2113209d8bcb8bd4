package org.skerry.planning.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.skerry.model.Equipment;
import org.skerry.model.query.Grids;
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

  private final PhaseShares shares;
  private final BitSet mixing = new BitSet();

  public PhaseCheck(Reduction reduction, PickUp pickUp) {
    shares = new PhaseShares(reduction, pickUp);
    Network network = reduction.network();
    // The reserve is kept in sum, not on each phase.
    double usable = Math.max(1e-3, 1 - reduction.outage().scenario().getReserveMargin());
    spare = new double[network.nodeCount()][];
    Arrays.setAll(
        spare,
        node -> network.block(node) == node ? pickUp.newBalance() : spare[network.block(node)]);
    for (int node = 0; node < spare.length; node++) {
      for (Equipment each : reduction.equipment(node)) {
        double watts = pickUp.spareWatts(each);
        pickUp.add(each, watts < 0 ? (1 - COUPLING) * watts : watts / usable, spare[node]);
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

  @Override
  public List<long[]> resources() {
    return shares.demands();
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
