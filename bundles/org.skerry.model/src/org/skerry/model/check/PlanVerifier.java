package org.skerry.model.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.FlowCheck;
import org.skerry.model.FlowModel;
import org.skerry.model.FlowResult;
import org.skerry.model.Grid;
import org.skerry.model.Island;
import org.skerry.model.Load;
import org.skerry.model.Plan;
import org.skerry.model.Source;
import org.skerry.model.SourceKind;
import org.skerry.model.circuit.BusPhases;
import org.skerry.model.circuit.Leg;
import org.skerry.model.circuit.LiveNodes;
import org.skerry.model.circuit.Phases;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Outage;
import org.skerry.model.query.Periods;
import org.skerry.model.query.PlanWords;
import org.skerry.model.query.TransmissionSide;
import org.skerry.model.query.Watts;
import org.skerry.model.query.Words;

/**
 * Checks a plan against the network itself: it throws the plan's switches, follows the wires, and
 * compares what is live with what the plan claims.
 */
public final class PlanVerifier {
  /**
   * From edition 1 a plan is also held to ratings, radial islands and its switching order, from 2
   * to its conductors and the charge of its storage, and from 3 to fault zones, backfeed, start-up
   * and the energy that losses take.
   */
  public static final int EDITION = 3;

  private final Plan plan;
  private final Outage outage;

  /** Present when the plan is held to its conductors. */
  private final Optional<BusPhases> phases;

  private final Set<Branch> opened;
  private final Set<Branch> closed;
  private final Set<Load> shed;
  private final Set<Bus> claimed = new HashSet<>();
  private final List<String> faults = new ArrayList<>();
  private final Map<Island, List<String>> byIsland = new HashMap<>();
  private final Set<Bus> transmission;

  private final EnergyReplay energy;

  private PlanVerifier(Grid grid, Plan plan, EnergyReplay energy) {
    this.energy = energy;
    this.plan = plan;
    outage = new Outage(grid, plan);
    phases =
        plan.getEdition() > 1 && Phases.model(grid, plan.getScenario()) == FlowModel.THREE_PHASE
            ? Optional.of(new BusPhases(grid))
            : Optional.empty();
    opened = new HashSet<>(plan.getOpen());
    closed = new HashSet<>(plan.getClose());
    shed = new HashSet<>(plan.getShed());
    transmission = TransmissionSide.unsupplied(grid, outage);
  }

  /** What is wrong with the plan; empty when it holds. */
  public static List<String> faults(Grid grid, Plan plan) {
    if (Periods.areAskedFor(plan.getScenario()) || !plan.getPeriods().isEmpty()) {
      return ScheduleVerifier.faults(grid, plan);
    }
    List<String> known = PlanWords.violations(plan);
    return known.isEmpty() ? verify(grid, plan).faults : known;
  }

  /** Writes what is wrong into a plan that was made by hand. */
  public static void recordViolations(Grid grid, Plan plan) {
    PlanVerifier verifier = verify(grid, plan);
    verifier.byIsland.forEach(
        (island, own) -> {
          island.getViolations().addAll(own);
          verifier.faults.removeAll(own);
        });
    plan.getViolations().addAll(verifier.faults);
  }

  /** With the stores as earlier periods have left them. Only the first is started from the dark. */
  static List<String> faultsOfPeriod(Grid grid, Plan period, EnergyReplay energy, boolean first) {
    return verify(grid, period, energy, first).faults;
  }

  private static PlanVerifier verify(Grid grid, Plan plan) {
    return verify(grid, plan, new EnergyReplay(grid), true);
  }

  private static PlanVerifier verify(
      Grid grid, Plan plan, EnergyReplay energy, boolean fromTheDark) {
    PlanVerifier verifier = new PlanVerifier(grid, plan, energy);
    verifier.faults.addAll(CrewCheck.switching(plan, verifier.outage));
    verifier.checkEach(verifier::checkExtent);
    verifier.checkShedding();
    boolean traceable = verifier.faults.isEmpty();
    verifier.checkEach(verifier::checkAnchors);
    verifier.checkEach(verifier::checkBalance);
    verifier.checkEach(verifier::checkFlow);
    verifier.faults.addAll(CrewCheck.locks(plan));
    verifier.checkTotals();
    boolean heldToWiring = plan.getEdition() > 0 || verifier.overTime();
    if (heldToWiring && (verifier.faults.isEmpty() || traceable && plan.isByHand())) {
      verifier.checkEach(verifier::checkWiring);
      if (verifier.faults.isEmpty() && fromTheDark) {
        verifier.faults.addAll(OrderReplay.faults(grid, plan, verifier.outage, verifier::conducts));
      }
    }
    return verifier;
  }

  private void checkEach(Consumer<Island> check) {
    for (Island island : plan.getIslands()) {
      int before = faults.size();
      check.accept(island);
      byIsland
          .computeIfAbsent(island, key -> new ArrayList<>())
          .addAll(faults.subList(before, faults.size()));
    }
  }

  private void checkWiring(Island island) {
    Wiring wiring = new Wiring(island.getBuses(), outage, this::conducts);
    phases.ifPresent(known -> checkConductors(island, known));
    Grounding.fault(island, outage, this::conducts)
        .ifPresent(bus -> faults.add(name(island) + " has no ground at " + Words.describe(bus)));
    CrewCheck.needlessBackfeed(island, transmission, outage, this::cannotOpen)
        .ifPresent(
            bus ->
                faults.add(
                    name(island)
                        + " feeds back into "
                        + Words.describe(bus)
                        + ", on the transmission side"));
    if (!plan.getScenario().isAllowMeshed()) {
      wiring
          .loopThatCouldOpen(phases.isPresent())
          .ifPresent(
              branch ->
                  faults.add(
                      name(island)
                          + " is not radial: "
                          + Words.describe(branch)
                          + " closes a loop"));
    }
    if (overTime()) {
      checkEveryStep(island);
      return;
    }
    long undelivered = wiring.undeliveredWatts(bus -> drawn(List.of(bus)) - usable(List.of(bus)));
    // A load flow that has failed says better which rating it is.
    if (undelivered > 0 && island.getViolations().isEmpty()) {
      faults.add(
          "the ratings in "
              + name(island)
              + " fall short by "
              + Words.power(Watts.toKw(undelivered)));
    }
  }

  /**
   * The reference holds its own phases, and another source that forms a grid may start a dead one.
   */
  private void checkConductors(Island island, BusPhases known) {
    LiveNodes live = new LiveNodes(this::conducts);
    boolean onGrid =
        island.getSources().stream().anyMatch(source -> source.getKind() == SourceKind.GRID);
    List<Source> formers = new ArrayList<>(island.getSources());
    formers.removeIf(
        source ->
            onGrid
                ? source.getKind() != SourceKind.GRID
                : !outage.formsGrid(source) || outage.capacityWatts(source) == 0);
    formers.sort(
        Comparator.comparing((Source source) -> source != island.getAnchors().get(0))
            .thenComparingInt(source -> -Leg.of(known.terminal(source)).size())
            .thenComparingDouble(source -> -source.getCapacityKw()));
    for (Source source : formers) {
      BitSet own = Phases.needs(known.terminal(source));
      if (onGrid || !live.at(Grids.busOf(source)).intersects(own)) {
        live.energise(Grids.busOf(source), own);
      }
    }
    loads(island.getBuses())
        .filter(load -> !shed.contains(load))
        .forEach(
            load -> {
              BitSet dead = live.lacking(Grids.busOf(load), Phases.needs(known.terminal(load)));
              if (!dead.isEmpty()) {
                faults.add(
                    Words.describe(load) + " is served, but lacks phase " + Phases.words(dead));
              }
            });
  }

  private boolean overTime() {
    return plan.getScenario().getHours() > 0;
  }

  private void checkEveryStep(Island island) {
    TimeCheck steps =
        new TimeCheck(
            island,
            plan.getScenario(),
            outage,
            each -> outage.isAvailable(each) && !shed.contains(each));
    steps
        .balanceFault(plan, energy)
        .or(() -> steps.ratingFault(() -> new Wiring(island.getBuses(), outage, this::conducts)))
        .ifPresent(fault -> faults.add(name(island) + " " + fault));
    if (island.getHoldProbability() < plan.getScenario().getConfidence()) {
      faults.add(name(island) + " is not likely enough to hold");
    }
  }

  private void checkFlow(Island island) {
    FlowResult flow = island.getFlow();
    boolean passed = flow != null && flow.isConverged() && flow.getViolations().isEmpty();
    boolean run =
        plan.getFlowCheck() == FlowCheck.PASSED || plan.getFlowCheck() == FlowCheck.FAILED;
    if (run && !passed && island.getViolations().isEmpty()) {
      faults.add(name(island) + " has not passed the load flow");
    }
  }

  private void checkShedding() {
    for (Load load : plan.getShed()) {
      if (!outage.canShed(load)) {
        faults.add(Words.describe(load) + " cannot be shed");
      } else if (!claimed.contains(Grids.busOf(load))) {
        faults.add(Words.describe(load) + " is shed, but is in no island");
      }
    }
  }

  private void checkExtent(Island island) {
    if (island.getBuses().isEmpty()) {
      faults.add(name(island) + " has no bus");
      return;
    }
    Set<Bus> live = Grids.reach(List.of(island.getBuses().get(0)), this::conducts);
    for (Bus bus : island.getBuses()) {
      if (!claimed.add(bus)) {
        faults.add(Words.describe(bus) + " is in two islands");
      }
      if (!outage.isAvailable(bus)) {
        faults.add(Words.describe(bus) + " is lost, but is in " + name(island));
      }
      if (!live.remove(bus)) {
        faults.add(Words.describe(bus) + " is not connected to the rest of " + name(island));
      }
    }
    live.stream()
        .findFirst()
        .ifPresent(bus -> faults.add(name(island) + " is not cut off from " + Words.describe(bus)));
  }

  private boolean conducts(Branch branch) {
    return outage.isAvailable(branch)
        && (branch.isNormallyOpen() ? closed.contains(branch) : !opened.contains(branch));
  }

  private boolean cannotOpen(Branch branch) {
    return outage.isAvailable(branch) && !outage.startsOpen(branch) && !outage.canSwitch(branch);
  }

  private void checkAnchors(Island island) {
    Set<Bus> visited = new HashSet<>();
    Set<Source> forming = new HashSet<>();
    int anchorBlocks = 0;
    int standbyBlocks = 0;
    int gridBlocks = 0;
    for (Bus bus : island.getBuses()) {
      if (!bus.getSources().isEmpty() && !visited.contains(bus)) {
        Set<Bus> block = Grids.reach(List.of(bus), this::cannotOpen);
        visited.addAll(block);
        List<Source> own = sources(block).stream().filter(outage::formsGrid).toList();
        long firmLoad =
            loads(block).filter(load -> !outage.canShed(load)).mapToLong(PlanVerifier::drawn).sum();
        long usable = own.stream().mapToLong(outage::usableWatts).sum();
        if (usable > firmLoad) {
          anchorBlocks++;
          standbyBlocks += usable > loads(block).mapToLong(PlanVerifier::drawn).sum() ? 0 : 1;
          gridBlocks +=
              own.stream().anyMatch(source -> source.getKind() == SourceKind.GRID) ? 1 : 0;
          forming.addAll(own);
        }
      }
    }
    // Beside the main grid, other anchors follow it. So may one that must shed load to start.
    int leaders = gridBlocks > 0 ? gridBlocks : anchorBlocks - standbyBlocks;
    int most = plan.getScenario().getMaxAnchors();
    if (anchorBlocks == 0) {
      faults.add(name(island) + " has no source that can start it");
    } else if (most > 0 && leaders > most) {
      faults.add(name(island) + " has " + leaders + " anchors, but may have " + most);
    } else if (!forming.equals(new HashSet<>(island.getAnchors()))) {
      faults.add(name(island) + " lists other anchors than it has");
    }
  }

  private void checkBalance(Island island) {
    List<Source> sources = sources(island.getBuses());
    if (!new HashSet<>(sources).equals(new HashSet<>(island.getSources()))) {
      faults.add(name(island) + " lists other sources than it has");
    }
    long capacity =
        sources.stream().mapToLong(outage::capacityWatts).sum()
            - loads(island.getBuses()).mapToLong(load -> Math.min(0, Watts.of(load.getKw()))).sum();
    long served = drawn(island.getBuses());
    if (!overTime() && served > capacity) {
      faults.add(name(island) + " is overloaded by " + Words.power(Watts.toKw(served - capacity)));
    } else if (!overTime() && served > usable(island.getBuses())) {
      faults.add(name(island) + " does not keep its reserve");
    }
    compare("the capacity of " + name(island), island.getCapacityKw(), capacity);
    compare("the load of " + name(island), island.getServedKw(), served);
  }

  private void checkTotals() {
    long served = plan.getIslands().stream().mapToLong(island -> drawn(island.getBuses())).sum();
    compare("the served load", plan.getServedKw(), served);
    compare("the demand", plan.getDemandKw(), outage.demandWatts());
    if (Math.abs(
            plan.getServedKwh()
                - plan.getIslands().stream().mapToDouble(Island::getServedKwh).sum())
        > 1e-3) {
      faults.add("its served energy is not that of its islands");
    }
    if (!(plan.getBoundKw() >= plan.getServedKw())) {
      faults.add("it serves more than its own bound");
    }
    if (!(plan.getGap() >= 0 && plan.getGap() <= 1) || plan.isOptimal() != (plan.getGap() == 0)) {
      faults.add("its gap does not agree with whether it is called optimal");
    }
  }

  private void compare(String what, double statedKw, long watts) {
    if (statedKw != Watts.toKw(watts)) {
      faults.add(
          what + " is " + Words.exact(Watts.toKw(watts)) + " kW, not " + Words.exact(statedKw));
    }
  }

  private List<Source> sources(Collection<Bus> buses) {
    return buses.stream()
        .flatMap(bus -> bus.getSources().stream())
        .filter(outage::isAvailable)
        .toList();
  }

  private Stream<Load> loads(Collection<Bus> buses) {
    return buses.stream().flatMap(bus -> bus.getLoads().stream()).filter(outage::isAvailable);
  }

  private long usable(Collection<Bus> buses) {
    return sources(buses).stream().mapToLong(outage::usableWatts).sum()
        + loads(buses).mapToLong(outage::usableWatts).sum();
  }

  private long drawn(Collection<Bus> buses) {
    return loads(buses).filter(load -> !shed.contains(load)).mapToLong(PlanVerifier::drawn).sum();
  }

  static long drawn(Load load) {
    return Math.max(0, Watts.of(load.getKw()));
  }

  private static String name(Island island) {
    return "island '" + island.getName() + "'";
  }
}
