package org.skerry.powerflow;

import com.powsybl.commons.PowsyblException;
import com.powsybl.math.matrix.SparseMatrixFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.skerry.model.Branch;
import org.skerry.model.BranchKind;
import org.skerry.model.Bus;
import org.skerry.model.Grid;
import org.skerry.model.GridFactory;
import org.skerry.model.Island;
import org.skerry.model.Plan;
import org.skerry.model.Scenario;
import org.skerry.model.Shunt;
import org.skerry.model.Source;
import org.skerry.model.SourceKind;
import org.skerry.model.change.Parts;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Ids;
import org.skerry.model.query.Outage;
import org.skerry.model.query.Window;

/**
 * The balanced AC load flow, by PowSyBl Open Load Flow. Taps are fixed and reactive limits are not
 * enforced. It changes nothing in the model, and reports a case it cannot solve as a status.
 */
public final class LoadFlow {
  private LoadFlow() {}

  /**
   * Every part that a grid source feeds, with the other sources at their set points. In a network
   * with no grid source, the largest source of each part that can form a grid is its reference, and
   * unless there are set points the sources share the load.
   */
  public static Flow asItStands(Grid grid) {
    List<Source> working = Grids.sources(grid).stream().filter(Grids::isWorking).toList();
    List<Source> references = working.stream().filter(Circuit::isGrid).toList();
    boolean isolated = references.isEmpty();
    if (isolated) {
      references =
          working.stream()
              .filter(source -> source.isGridForming() && source.getCapacityKw() > 0)
              .sorted(
                  Comparator.comparing(Source::isRegulatesVoltage)
                      .thenComparingDouble(Source::getCapacityKw)
                      .reversed())
              .toList();
    }
    boolean sharing = isolated && working.stream().allMatch(source -> source.getSetPointKw() == 0);
    Set<Bus> live = new HashSet<>();
    List<IslandFlow> flows = new ArrayList<>();
    for (Source reference : references) {
      if (!live.contains(Grids.busOf(reference))) {
        Circuit circuit = new Circuit(reference, Switching.normal(), sharing, Moment.NOMINAL);
        live.addAll(circuit.tree.buses());
        Calculation calculation = new Calculation(circuit);
        flows.add(
            solve(grid, circuit, sharing ? calculation::sharingTheLoad : calculation::atSetPoints));
      }
    }
    return new Flow(flows);
  }

  /**
   * In the order of the plan's islands. Over time, each is given at the first of its hardest steps
   * that breaks a limit, or else at that of most load.
   */
  public static Flow ofPlan(Grid grid, Plan plan) {
    Scenario scenario = plan.getScenario();
    return ofPlan(
        grid,
        plan,
        scenario.getHours() > 0
            ? Optional.of(Window.of(grid, scenario.getStartHour(), scenario.getHours()))
            : Optional.empty());
  }

  /** For a caller that has the window of the plan's outage already. */
  public static Flow ofPlan(Grid grid, Plan plan, Optional<Window> window) {
    Outage outage = new Outage(grid, plan.getScenario());
    return new Flow(
        plan.getIslands().stream()
            .map(island -> ofIsland(grid, outage, plan, island, window))
            .toList());
  }

  /** Its grid source is the reference if it has one, and else its first anchor. */
  private static IslandFlow ofIsland(
      Grid grid, Outage outage, Plan plan, Island island, Optional<Window> window) {
    Source reference =
        Stream.concat(island.getAnchors().stream(), island.getSources().stream())
            .filter(Circuit::isGrid)
            .findFirst()
            .orElseGet(() -> island.getAnchors().get(0));
    Switching switching = Switching.of(outage, plan, island);
    List<Moment> moments =
        window
            .map(
                span ->
                    Moment.hardest(
                        island.getBuses().stream()
                            .flatMap(bus -> Grids.equipment(bus).stream())
                            .filter(switching.present())
                            .toList(),
                        outage,
                        span))
            .orElse(List.of(Moment.NOMINAL));
    List<IslandFlow> passed = new ArrayList<>();
    for (Moment moment : moments) {
      IslandFlow flow = ofCircuit(grid, new Circuit(reference, switching, true, moment));
      if (!flow.holds()) {
        return flow;
      }
      passed.add(flow);
    }
    // The switching order can follow only one choice of capacitors.
    return Collections.max(passed, Comparator.comparingInt(flow -> flow.capacitorsOff().size()));
  }

  /**
   * One off the grid that breaks a limit is tried again without the capacitors that it has too many
   * of.
   */
  private static IslandFlow ofCircuit(Grid grid, Circuit circuit) {
    IslandFlow flow = solve(grid, circuit, new Calculation(circuit)::sharingTheLoad);
    if (flow.holds() || Circuit.isGrid(circuit.reference)) {
      return flow;
    }
    flow = betterWithout(grid, circuit, flow, Capacitors.surplus(circuit));
    boolean high =
        flow.violations().stream()
            .anyMatch(violation -> violation.kind() == Violation.Kind.OVERVOLTAGE);
    return high ? betterWithout(grid, circuit, flow, Capacitors.all(circuit)) : flow;
  }

  private static IslandFlow betterWithout(
      Grid grid, Circuit circuit, IslandFlow best, List<Shunt> capacitors) {
    if (capacitors.size() == best.capacitorsOff().size()) {
      return best;
    }
    Circuit relieved =
        new Circuit(circuit.reference, circuit.switching.without(capacitors), true, circuit.moment);
    IslandFlow other = solve(grid, relieved, new Calculation(relieved)::sharingTheLoad);
    boolean better =
        other.holds()
            || other.isSolved()
                && (!best.isSolved()
                    || other.violations().get(0).excess() < best.violations().get(0).excess());
    return better ? other.without(capacitors) : best;
  }

  /** Loads the solver, which takes longer than most load flows. */
  public static void warmUp() {
    Grid grid = GridFactory.eINSTANCE.createGrid();
    Bus near = Parts.bus("near");
    Bus far = Parts.bus("far");
    grid.getBuses().addAll(List.of(near, far));
    near.getSources().add(Parts.source("source", SourceKind.GENERATOR, 2));
    far.getLoads().add(Parts.load("load", 1));
    Branch line = Parts.line(new Ids(grid), near, far);
    line.setResistanceOhm(1);
    grid.getBranches().add(line);
    asItStands(grid);
  }

  private static IslandFlow solve(Grid grid, Circuit circuit, Supplier<IslandFlow> calculation) {
    if (!hasImpedances(grid)) {
      return IslandFlow.skipped(circuit, "the network has no impedances");
    }
    if (!Native.FAILURE.isEmpty()) {
      return IslandFlow.skipped(circuit, Native.FAILURE);
    }
    // PowSyBl finds its parts with ServiceLoader, which asks the context class loader.
    Thread thread = Thread.currentThread();
    ClassLoader previous = thread.getContextClassLoader();
    thread.setContextClassLoader(PowsyblException.class.getClassLoader());
    try {
      return calculation.get();
    } catch (PowsyblException e) {
      return IslandFlow.diverged(circuit, Grids.busOf(circuit.reference));
    } finally {
      thread.setContextClassLoader(previous);
    }
  }

  /** Switches need none, so a network of switches alone lacks nothing. */
  public static boolean hasImpedances(Grid grid) {
    return grid.getBranches().stream()
            .anyMatch(branch -> branch.getResistanceOhm() != 0 || branch.getReactanceOhm() != 0)
        || grid.getBranches().stream().allMatch(branch -> branch.getKind() == BranchKind.SWITCH);
  }

  /** PowSyBl's sparse solver, which it unpacks to the temporary folder and loads from there. */
  private static final class Native {
    static final String FAILURE = load();

    private static String load() {
      try {
        new SparseMatrixFactory().create(1, 1, 1);
        return "";
      } catch (LinkageError e) {
        Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
        return "its native solver cannot load on "
            + System.getProperty("os.name")
            + " "
            + System.getProperty("os.arch")
            + " ("
            + cause.getMessage()
            + "). It needs x86-64 Linux or Windows, or macOS, and a temporary folder"
            + " that allows programs (-Djava.io.tmpdir)";
      }
    }
  }
}
