package org.skerry.model.query;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.skerry.model.Asset;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.Equipment;
import org.skerry.model.Grid;
import org.skerry.model.GridFormingRule;
import org.skerry.model.Load;
import org.skerry.model.Plan;
import org.skerry.model.Scenario;
import org.skerry.model.Source;
import org.skerry.model.SourceKind;
import org.skerry.model.SwitchRule;

/**
 * What a scenario means for each element, as the grid stands when this is made. Planner and
 * verifier share these definitions alone.
 */
public final class Outage {
  private static final double NO_REAL_RATING_KVA = 1e12;

  private static final int EDITION_OF_EMPTY_STORAGE = 2;
  private static final int EDITION_OF_CREWS = 3;
  static final int EDITION_OF_ENERGY = 3;

  private final Scenario scenario;
  private final int edition;
  private final Set<Asset> lost;
  private final Set<Branch> locked;
  private final Set<Branch> pinnedOpen;
  private final Set<Branch> newSwitches;
  private final List<FaultZone> faultZones = new ArrayList<>();
  private final Set<Bus> faulted = new HashSet<>();
  private final Set<Branch> pinnedClosed;
  private final Set<Asset> unavailable;
  private final long demandWatts;

  public Outage(Grid grid, Scenario scenario) {
    this(grid, scenario, Set.of());
  }

  /** As if these branches had a switch too. */
  public Outage(Grid grid, Scenario scenario, Set<Branch> newSwitches) {
    this(grid, scenario, newSwitches, Integer.MAX_VALUE);
  }

  /** As it was when the plan was made. */
  public Outage(Grid grid, Plan plan) {
    this(grid, plan.getScenario(), Set.of(), plan.getEdition());
  }

  private Outage(Grid grid, Scenario scenario, Set<Branch> newSwitches, int edition) {
    this.scenario = scenario;
    this.newSwitches = newSwitches;
    this.edition = edition;
    lost = new HashSet<>(scenario.getLost());
    locked = new HashSet<>(scenario.getLockedBranches());
    pinnedOpen = new HashSet<>(scenario.getPinnedOpen());
    pinnedClosed = new HashSet<>(scenario.getPinnedClosed());
    for (Asset fault : needsSwitchesToIsolate() ? scenario.getLost() : List.<Asset>of()) {
      if (Grids.isWorking(fault)
          && (fault instanceof Bus || fault instanceof Branch branch && !hasSwitch(branch))) {
        faultZones.add(zoneOf(fault));
        faulted.addAll(faultZones.get(faultZones.size() - 1).buses());
      }
    }
    unavailable = new HashSet<>(lost);
    findUnavailable(grid);
    demandWatts =
        Grids.loads(grid).stream()
            .filter(Grids::isWorking)
            .mapToLong(load -> Math.max(0, Watts.of(load.getKw())))
            .sum();
  }

  private void findUnavailable(Grid grid) {
    for (Bus bus : grid.getBuses()) {
      boolean dead = !bus.isInService() || lost.contains(bus) || faulted.contains(bus);
      if (dead) {
        unavailable.add(bus);
        unavailable.addAll(Grids.branches(bus));
      }
      for (Equipment each : Grids.equipment(bus)) {
        if (dead || !each.isInService()) {
          unavailable.add(each);
        }
      }
      for (Source source : bus.getSources()) {
        if (source.getKind() == SourceKind.GRID && !scenario.isKeepGrid()) {
          unavailable.add(source);
        }
      }
    }
    grid.getBranches().stream().filter(each -> !each.isInService()).forEach(unavailable::add);
  }

  public Scenario scenario() {
    return scenario;
  }

  /** The load that was alive before the outage. */
  public long demandWatts() {
    return demandWatts;
  }

  /** Whether a fault darkens everything up to the nearest switches. */
  public boolean needsSwitchesToIsolate() {
    return edition >= EDITION_OF_CREWS
        && scenario.getSwitches() == SwitchRule.EXISTING
        && !scenario.isCutOut();
  }

  public boolean allowsBackfeed() {
    return edition < EDITION_OF_CREWS || scenario.isBackfeed();
  }

  /** Whether losses drain the stores, and solar with no profile follows the day. */
  public boolean heedsEnergy() {
    return edition >= EDITION_OF_ENERGY;
  }

  /** Whether each step must be carried by what is running by then. */
  public boolean heedsStartUp() {
    return edition >= EDITION_OF_CREWS;
  }

  /** Of a bus, or of a branch with no switch. */
  public FaultZone zoneOf(Asset fault) {
    return FaultZone.of(
        fault,
        branch ->
            canSwitch(branch) || startsOpen(branch) || lost.contains(branch) && hasSwitch(branch));
  }

  public List<FaultZone> faultZones() {
    return faultZones;
  }

  /** Whether it is a closed switch on the edge of a fault zone. */
  public boolean isolates(Branch branch) {
    return !faulted.isEmpty()
        && faulted.contains(branch.getFrom()) != faulted.contains(branch.getTo())
        && Grids.isClosed(branch)
        && !lost.contains(branch);
  }

  /** Working, not lost and in no fault zone, as are the buses it is attached to. */
  public boolean isAvailable(Asset asset) {
    return !unavailable.contains(asset);
  }

  /** Whether a plan is free to choose its state. */
  public boolean canSwitch(Branch branch) {
    return !locked.contains(branch)
        && !pinnedOpen.contains(branch)
        && !pinnedClosed.contains(branch)
        && (scenario.getSwitches() == SwitchRule.ALL || hasSwitch(branch));
  }

  private boolean hasSwitch(Branch branch) {
    return Grids.hasSwitch(branch) || newSwitches.contains(branch);
  }

  /** Its state before a plan chooses: as it is pinned, or else as it normally is. */
  public boolean startsOpen(Branch branch) {
    return branch.isNormallyOpen() ? !pinnedClosed.contains(branch) : pinnedOpen.contains(branch);
  }

  /** The branches that every plan operates, since they are pinned out of their normal state. */
  public List<Branch> pinnedMoves() {
    return Stream.concat(
            scenario.getPinnedOpen().stream()
                .filter(each -> Grids.isClosed(each) && !lost.contains(each)),
            scenario.getPinnedClosed().stream().filter(Branch::isNormallyOpen))
        .toList();
  }

  public boolean canShed(Load load) {
    return load.getKw() > 0 && (load.isSheddable() || scenario.isShedLoads());
  }

  public boolean formsGrid(Source source) {
    return source.isGridForming()
        || source.getKind() == SourceKind.GRID
        || scenario.getGridForming() == GridFormingRule.ALL;
  }

  /** Forms a grid, and has something to give. */
  public boolean canHold(Source source) {
    return formsGrid(source) && capacityWatts(source) > 0;
  }

  /** Working, but taken away by the scenario. */
  public boolean isLost(Asset asset) {
    return !isAvailable(asset) && Grids.isWorking(asset);
  }

  public static boolean isUnlimited(Source source) {
    return source.getKind() == SourceKind.GRID && source.getCapacityKw() == 0;
  }

  /**
   * A generator with no fuel, or storage at its lowest charge. Over time storage may be charged,
   * and is not exhausted.
   */
  public boolean isExhausted(Source source) {
    return Stores.hasTank(source) && source.getFuelKwh() == 0
        || edition >= EDITION_OF_EMPTY_STORAGE
            && scenario.getHours() == 0
            && source.getKind() == SourceKind.STORAGE
            && source.getStateOfCharge() <= source.getMinStateOfCharge();
  }

  /** A grid source with no limit counts as more than the whole demand. */
  public long capacityWatts(Source source) {
    return isUnlimited(source)
        ? demandWatts + 1
        : isExhausted(source) ? 0 : Watts.of(source.getCapacityKw());
  }

  /** The capacity less the reserve. */
  public long usableWatts(Source source) {
    return isUnlimited(source) ? capacityWatts(source) : lessReserve(capacityWatts(source));
  }

  /** What a load below zero gives, less the reserve; 0 for any other. */
  public long usableWatts(Load load) {
    return lessReserve(Math.max(0, -Watts.of(load.getKw())));
  }

  private long lessReserve(long watts) {
    return scenario.getReserveMargin() == 0
        ? watts
        : BigDecimal.ONE
            .subtract(BigDecimal.valueOf(scenario.getReserveMargin()))
            .multiply(BigDecimal.valueOf(watts))
            .longValue();
  }

  /** The active power that the branch may carry; empty when nothing limits it. */
  public OptionalLong ratingWatts(Branch branch) {
    boolean limited =
        branch.getRatingKva() > 0
            && branch.getRatingKva() < NO_REAL_RATING_KVA
            && !scenario.isIgnoreRatings();
    return limited ? OptionalLong.of(Watts.of(branch.getRatingKva())) : OptionalLong.empty();
  }
}
