package org.skerry.planning.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.skerry.model.Asset;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.Load;
import org.skerry.model.Source;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Outage;
import org.skerry.model.query.Watts;
import org.skerry.planning.reduce.Reduction;
import org.skerry.powerflow.IslandSolver;
import org.skerry.powerflow.Trial;
import org.skerry.powerflow.Violation;
import org.skerry.powerflow.circuit.Circuit;
import org.skerry.solver.network.Subgraph;
import org.skerry.solver.network.check.IslandCheck;

/** An island holds if its AC load flow breaks no limit, with the best choice of its controls. */
public final class PowerFlowCheck implements IslandCheck {
  private static final int NEVER = -1;
  private static final int ALWAYS = -2;
  private static final int MOST_CULPRITS = 200;

  /** How much of the load flow is run. */
  public enum Depth {
    /** Only which conductors are live. */
    CONDUCTORS,
    /** With the engine that suits a search. */
    QUICK,
    FULL
  }

  private final Reduction reduction;
  private final IslandSolver solver;
  private final Depth depth;

  /** By link and by device: the edge that must conduct for it to be on. */
  private final int[] linkEdges;

  private final int[] deviceEdges;

  /**
   * By phase, the quick load flow of an island that holds is the full one. So the last that held is
   * kept for each first anchor.
   */
  private final Map<Source, Held> held;

  private record Held(BitSet switches, Trial trial) {}

  public PowerFlowCheck(Reduction reduction, IslandSolver solver, Depth depth) {
    this(reduction, solver, depth, new ConcurrentHashMap<>());
  }

  public PowerFlowCheck at(Depth other) {
    return new PowerFlowCheck(reduction, solver, other, held);
  }

  private PowerFlowCheck(
      Reduction reduction, IslandSolver solver, Depth depth, Map<Source, Held> held) {
    this.held = held;
    this.reduction = reduction;
    this.solver = solver;
    this.depth = depth;
    Circuit circuit = solver.circuit;
    Outage outage = reduction.outage();
    linkEdges =
        reduction.grid().getBranches().stream()
            .mapToInt(
                branch -> outage.isAvailable(branch) && !outage.startsOpen(branch) ? ALWAYS : NEVER)
            .toArray();
    deviceEdges = new int[circuit.deviceCount()];
    for (Bus bus : reduction.grid().getBuses()) {
      Grids.equipment(bus)
          .forEach(
              each ->
                  deviceEdges[circuit.device(each).index] =
                      outage.isAvailable(each) ? ALWAYS : NEVER);
    }
    for (int index = 0; index < reduction.network().edgeCount(); index++) {
      int edge = index;
      if (edge >= reduction.links().size()) {
        deviceEdges[circuit.device(reduction.loadBehind(edge)).index] = edge;
      } else if (!reduction.network().edge(edge).isFixed()) {
        reduction
            .links()
            .get(edge)
            .branches()
            .forEach(branch -> linkEdges[circuit.link(branch).index] = edge);
      }
    }
  }

  public Trial trial(Subgraph island) {
    List<Source> anchors = reduction.anchors(island);
    if (!reduction.isByPhase()) {
      return solver.best(switching(switches(island)), anchors, depth != Depth.FULL);
    }
    BitSet switches = switches(island);
    Trial trial =
        Optional.ofNullable(held.get(anchors.get(0)))
            .filter(last -> last.switches.equals(switches))
            .map(Held::trial)
            .orElseGet(() -> solver.best(switching(switches), anchors, depth != Depth.FULL));
    if (trial.holds()) {
      held.put(anchors.get(0), new Held(switches, trial));
    }
    return trial;
  }

  public Trial quickTrial(Subgraph island) {
    return solver.best(switching(switches(island)), reduction.anchors(island), true);
  }

  private static BitSet switches(Subgraph island) {
    BitSet on = new BitSet();
    Arrays.stream(island.switches()).forEach(on::set);
    return on;
  }

  private org.skerry.powerflow.circuit.Switching switching(BitSet on) {
    IntPredicate conducts = edge -> edge == ALWAYS || edge != NEVER && on.get(edge);
    return new org.skerry.powerflow.circuit.Switching(
        link -> conducts.test(linkEdges[link.index]),
        link -> reduction.outage().isAvailable(link.branch),
        device -> conducts.test(deviceEdges[device.index]));
  }

  @Override
  public Verdict of(Subgraph island) {
    if (depth == Depth.CONDUCTORS) {
      List<Load> dead = solver.deadLoads(switching(switches(island)), reduction.anchors(island));
      return new Verdict(
          dead.stream().mapToLong(load -> 1 + Math.abs(Watts.of(load.getKw()))).sum(),
          0,
          dead.stream().mapToInt(reduction::node).toArray());
    }
    return verdict(trial(island));
  }

  IslandSolver solver() {
    return solver;
  }

  Verdict verdict(Trial trial) {
    // A grid with no limit has no spare capacity for losses to take.
    long overhead =
        Outage.isUnlimited(trial.reference())
            ? 0
            : Math.max(0, Math.round(1000 * trial.lossesKw()));
    if (trial.holds()) {
      return new Verdict(0, overhead);
    }
    Violation worst = trial.violations().get(0);
    int[] culprits =
        trial.violations().stream()
            .filter(each -> each.kind() == worst.kind() || each.kind() == Violation.Kind.DEAD_PHASE)
            .limit(MOST_CULPRITS)
            .flatMapToInt(each -> nodes(each.asset()))
            .toArray();
    return new Verdict(1 + (long) Math.min(1e15, 1000 * trial.excessKw()), overhead, culprits);
  }

  /** What a source lacks, the whole island lacks. */
  private IntStream nodes(Asset asset) {
    if (asset instanceof Branch branch) {
      return Stream.of(branch.getFrom(), branch.getTo())
          .filter(reduction.outage()::isAvailable)
          .mapToInt(reduction::node);
    }
    return asset instanceof Bus bus
        ? IntStream.of(reduction.node(bus))
        : asset instanceof Load load ? IntStream.of(reduction.node(load)) : IntStream.empty();
  }
}
