package org.skerry.powerflow;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.skerry.model.Asset;
import org.skerry.model.Branch;
import org.skerry.model.BranchEnd;
import org.skerry.model.Bus;
import org.skerry.model.Island;
import org.skerry.model.Plan;
import org.skerry.model.Source;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Outage;

/**
 * The state that a network is switched to.
 *
 * @param present whether an element is there to be used
 * @param closed whether a branch that is present conducts
 * @param forming whether a source forms the grid, and so shares the reactive load
 * @param rated whether the ratings of branches count
 */
record Switching(
    Predicate<Asset> present, Predicate<Branch> closed, Predicate<Source> forming, boolean rated) {
  static Switching normal() {
    return new Switching(
        Grids::isWorking, branch -> !branch.isNormallyOpen(), Source::isGridForming, true);
  }

  static Switching of(Outage outage, Plan plan, Island island) {
    Set<Asset> running = new HashSet<>(island.getSources());
    running.addAll(island.getAnchors());
    Set<Asset> shed = new HashSet<>(plan.getShed());
    Set<Branch> opened = new HashSet<>(plan.getOpen());
    Set<Branch> closed = new HashSet<>(plan.getClose());
    Set<Bus> buses = new HashSet<>(island.getBuses());
    return new Switching(
        asset ->
            outage.isAvailable(asset)
                && (asset instanceof Source ? running.contains(asset) : !shed.contains(asset)),
        branch ->
            (branch.isNormallyOpen() ? closed.contains(branch) : !opened.contains(branch))
                && buses.contains(branch.getFrom())
                && buses.contains(branch.getTo()),
        outage::formsGrid,
        !plan.getScenario().isIgnoreRatings());
  }

  Switching without(List<? extends Asset> assets) {
    Set<Asset> off = new HashSet<>(assets);
    return new Switching(present.and(asset -> !off.contains(asset)), closed, forming, rated);
  }

  boolean conducts(Branch branch) {
    return branch.getFrom() != branch.getTo() && present.test(branch) && closed.test(branch);
  }

  /** Open at its other end alone, so that it draws charging current from this bus. */
  boolean hangsOn(Branch branch, Bus bus) {
    BranchEnd far = branch.getFrom() == bus ? BranchEnd.TO : BranchEnd.FROM;
    return branch.isNormallyOpen()
        && branch.getOpenEnd() == far
        && present.test(branch)
        && !closed.test(branch);
  }
}
