package org.skerry.planning;

import java.util.stream.IntStream;
import org.skerry.model.query.Watts;
import org.skerry.solver.rules.Folding;
import org.skerry.solver.rules.Network;
import org.skerry.solver.rules.Switching;
import org.skerry.solver.util.Exact;

/** Turns the solver's values and bounds into watts. */
final class Yardstick {
  private final Reduction reduction;
  private final long transportWatts;

  /** The node of lowest priority, or -1 when there is no load. */
  private final int cheapest;

  Yardstick(Reduction reduction) {
    this.reduction = reduction;
    Network network = reduction.network();
    transportWatts =
        new Folding(
                network.withNodes(
                    (node, own) ->
                        new Network.Node(own.demand(), reduction.loadWatts(node), own.role())))
            .bound();
    cheapest =
        IntStream.range(0, network.nodeCount())
            .filter(node -> reduction.loadWatts(node) > 0)
            .boxed()
            .min(
                (a, b) ->
                    Exact.compareProducts(
                        network.node(a).value(),
                        reduction.loadWatts(b),
                        network.node(b).value(),
                        reduction.loadWatts(a)))
            .orElse(-1);
  }

  Standing measure(Switching switching, long bound) {
    return new Standing(
        Watts.toKw(reduction.servedWatts(switching)),
        Watts.toKw(wattBound(bound)),
        reduction.worth().gap(reduction.network().value(switching), bound));
  }

  /** The most load that a solution of at most this value can serve. */
  private long wattBound(long valueBound) {
    if (cheapest < 0) {
      return 0;
    }
    long watts = reduction.loadWatts(cheapest);
    long value = reduction.network().node(cheapest).value();
    return Exact.compareProducts(valueBound, watts, transportWatts, value) < 0
        ? Exact.multiplyDivide(valueBound, watts, value)
        : transportWatts;
  }
}
