package org.skerry.planning;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleToLongFunction;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.query.Watts;
import org.skerry.powerflow.IslandFlow;
import org.skerry.powerflow.Power;
import org.skerry.powerflow.Violation;

/**
 * Caps the flow towards buses whose voltage is too low, by a linear estimate: a watt less through
 * an edge lifts everything beyond it by the impedance from the reference to there.
 */
final class VoltageRelief {
  private final Reduction reduction;
  private final IslandTree tree;
  private final Margins margins;
  private final DoubleToLongFunction cut;

  /** Per unit of voltage for each kW, of the edge above each place and from the root down to it. */
  private final double[] sensitivity;

  private final double[] fromRoot;
  private final long[] loadWatts;

  /** The load in each subtree that lies behind a switch. */
  private final long[] removable;

  /** What the caps so far take off each edge. */
  private final long[] relieved;

  /** {@code cut} turns an excess in kW into the watts to give up. */
  VoltageRelief(
      Reduction reduction,
      IslandTree tree,
      IslandFlow flow,
      Margins margins,
      DoubleToLongFunction cut) {
    this.reduction = reduction;
    this.tree = tree;
    this.margins = margins;
    this.cut = cut;
    sensitivity = new double[tree.size()];
    fromRoot = new double[tree.size()];
    for (int at = 1; at < tree.size(); at++) {
      if (tree.via(at) < reduction.links().size()) {
        sensitivity[at] = sensitivity(reduction.links().get(tree.via(at)).branches(), flow);
      }
      fromRoot[at] = fromRoot[tree.parent(at)] + sensitivity[at];
    }
    loadWatts = tree.sums(reduction::loadWatts);
    removable = new long[tree.size()];
    for (int at = tree.size() - 1; at > 0; at--) {
      removable[at] = tree.edge(at).isFixed() ? removable[at] : loadWatts[at];
      removable[tree.parent(at)] += removable[at];
    }
    relieved = new long[tree.size()];
  }

  private static double sensitivity(List<Branch> parallel, IslandFlow flow) {
    Branch branch = parallel.get(0);
    Power power = Objects.requireNonNull(flow.branches().get(branch)).from();
    double kvarPerKw = power.kw() == 0 ? 0 : Math.max(0.2, Math.min(1, power.kvar() / power.kw()));
    double kv = branch.getTo().getNominalKv();
    return Math.max(0, branch.getResistanceOhm() + kvarPerKw * branch.getReactanceOhm())
        / (1000 * kv * kv * parallel.size());
  }

  /** The violations come worst first. */
  void raise(List<Violation> low) {
    int[] places =
        low.stream()
            .mapToInt(violation -> tree.place(reduction.node((Bus) violation.asset())))
            .toArray();
    long allDropped = dropped(places);
    for (int at = 0; at < places.length; at++) {
      double missingPu = low.get(at).limit() - low.get(at).value() - lift(places[at]);
      if (missingPu > 0 && !capAbove(places[at], missingPu, allDropped)) {
        Diagnosis.cutOff(tree, margins, places[at]);
        int top = Diagnosis.switchAbove(tree, places[at]);
        relieve(top, loadWatts[top] - relieved[top]);
      }
    }
  }

  /** The load that is lost if all these places are simply switched off. */
  private long dropped(int[] places) {
    boolean[] off = new boolean[tree.size()];
    Arrays.stream(places).forEach(place -> off[Diagnosis.switchAbove(tree, place)] = true);
    long watts = 0;
    for (int at = 0; at < off.length; at++) {
      off[at] |= at > 0 && off[tree.parent(at)];
      watts += off[at] ? reduction.loadWatts(tree.node(at)) : 0;
    }
    return watts;
  }

  private double lift(int place) {
    double pu = 0;
    for (int at = place; at > 0; at = tree.parent(at)) {
      pu += sensitivity[at] * Watts.toKw(relieved[at]);
    }
    return pu;
  }

  /** Caps the farthest edge beyond which enough can go, unless that costs more than the most. */
  private boolean capAbove(int place, double missingPu, long mostWatts) {
    for (int at = place; at > 0 && fromRoot[at] > 0; at = tree.parent(at)) {
      long watts = cut.applyAsLong(missingPu / fromRoot[at]);
      if (watts > mostWatts) {
        return false;
      }
      if (tree.hangsByOneEdge(at)
          && relieved[at] + watts <= Math.min(removable[at], tree.imported(at))) {
        margins.cap(tree.via(at), tree.node(at), tree.imported(at), relieved[at] + watts);
        relieve(at, watts);
        return true;
      }
    }
    return false;
  }

  private void relieve(int place, long watts) {
    for (int at = place; at > 0; at = tree.parent(at)) {
      relieved[at] += watts;
    }
  }
}
