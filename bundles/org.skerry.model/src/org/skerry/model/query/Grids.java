package org.skerry.model.query;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.skerry.model.Asset;
import org.skerry.model.Branch;
import org.skerry.model.BranchKind;
import org.skerry.model.BranchType;
import org.skerry.model.Bus;
import org.skerry.model.Element;
import org.skerry.model.Equipment;
import org.skerry.model.Grid;
import org.skerry.model.Load;
import org.skerry.model.Output;
import org.skerry.model.Plan;
import org.skerry.model.Shunt;
import org.skerry.model.Source;

/** Walks over a grid, always in file order. */
public final class Grids {
  /** Nominal voltages within this ratio are one level. */
  public static final double SAME_LEVEL = 1.15;

  private Grids() {}

  public static List<Load> loads(Grid grid) {
    return onBuses(grid, Bus::getLoads);
  }

  public static List<Source> sources(Grid grid) {
    return onBuses(grid, Bus::getSources);
  }

  private static <T> List<T> onBuses(Grid grid, Function<Bus, List<T>> list) {
    List<T> all = new ArrayList<>();
    grid.getBuses().forEach(bus -> append(all, list.apply(bus)));
    return all;
  }

  /** On a bus's short lists this is several times as quick as {@code addAll}. */
  private static <T> void append(List<T> all, List<? extends T> few) {
    for (int at = 0; at < few.size(); at++) {
      all.add(few.get(at));
    }
  }

  public static List<Equipment> equipment(Bus bus) {
    List<Equipment> all = new ArrayList<>(2);
    appendEquipment(all, bus);
    return all;
  }

  private static void appendEquipment(List<? super Equipment> all, Bus bus) {
    append(all, bus.getLoads());
    append(all, bus.getSources());
    append(all, bus.getShunts());
  }

  public static List<Branch> branches(Bus bus) {
    List<Branch> all = new ArrayList<>(4);
    append(all, bus.getOutgoing());
    append(all, bus.getIncoming());
    return all;
  }

  public static List<Asset> assets(Grid grid) {
    List<Asset> all = new ArrayList<>(2 * grid.getBuses().size() + grid.getBranches().size());
    for (Bus bus : grid.getBuses()) {
      all.add(bus);
      appendEquipment(all, bus);
    }
    all.addAll(grid.getBranches());
    return all;
  }

  public static List<Element> elements(Grid grid) {
    List<Element> all = new ArrayList<>(assets(grid));
    all.addAll(types(grid));
    all.addAll(grid.getProfiles());
    all.addAll(grid.getScenarios());
    all.addAll(grid.getPlans());
    return all;
  }

  public static List<BranchType> types(Grid grid) {
    List<BranchType> all = new ArrayList<>(grid.getLineTypes());
    all.addAll(grid.getTransformerTypes());
    return all;
  }

  public static Optional<Element> find(Grid grid, String id) {
    return elements(grid).stream().filter(element -> id.equals(element.getId())).findFirst();
  }

  public static Bus busOf(Equipment equipment) {
    return (Bus) equipment.eContainer();
  }

  public static Bus otherEnd(Branch branch, Bus bus) {
    return branch.getFrom() == bus ? branch.getTo() : branch.getFrom();
  }

  /** These buses and all that the branches which pass lead to, the nearest first. */
  public static Set<Bus> reach(Collection<Bus> first, Predicate<Branch> passes) {
    Set<Bus> seen = new LinkedHashSet<>(first);
    Deque<Bus> waiting = new ArrayDeque<>(seen);
    while (!waiting.isEmpty()) {
      Bus bus = waiting.remove();
      for (Branch branch : branches(bus)) {
        if (passes.test(branch) && seen.add(otherEnd(branch, bus))) {
          waiting.add(otherEnd(branch, bus));
        }
      }
    }
    return seen;
  }

  /** In service, as are the buses it is attached to. */
  public static boolean isWorking(Asset asset) {
    if (asset instanceof Branch branch) {
      return branch.isInService() && branch.getFrom().isInService() && branch.getTo().isInService();
    }
    return asset.isInService() && (!(asset instanceof Equipment held) || busOf(held).isInService());
  }

  /** Carries power in normal operation. */
  public static boolean isClosed(Branch branch) {
    return isWorking(branch) && !branch.isNormallyOpen();
  }

  /** Joins two voltage levels, which a regulator does not. */
  public static boolean changesVoltage(Branch branch) {
    double ratio = branch.getFrom().getNominalKv() / branch.getTo().getNominalKv();
    return Math.max(ratio, 1 / ratio) > SAME_LEVEL;
  }

  public static boolean hasSwitch(Branch branch) {
    return branch.isSwitchable()
        || branch.isNormallyOpen()
        || branch.getKind() == BranchKind.SWITCH;
  }

  /** The shunts that the plan's islands passed the load flow without. */
  public static List<Shunt> capacitorsOff(Plan plan) {
    return plan.getIslands().stream()
        .filter(island -> island.getFlow() != null)
        .flatMap(island -> island.getFlow().getOutputs().stream())
        .map(Output::getEquipment)
        .filter(Shunt.class::isInstance)
        .map(Shunt.class::cast)
        .toList();
  }

  public static boolean isPlaced(Bus bus) {
    return bus.isSetX() && bus.isSetY();
  }
}
