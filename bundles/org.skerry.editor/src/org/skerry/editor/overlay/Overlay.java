package org.skerry.editor.overlay;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.RGB;
import org.skerry.model.Asset;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.Equipment;
import org.skerry.model.Grid;
import org.skerry.model.Island;
import org.skerry.model.Plan;
import org.skerry.model.check.Fingerprint;
import org.skerry.model.check.PlanVerifier;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Outage;
import org.skerry.model.query.PlanWords;

/**
 * The active plan of a grid, looked up by element. Only a plan that the verifier passes is shown.
 */
public final class Overlay {
  /** Whether there is a plan to trust. */
  public enum State {
    NONE,
    CURRENT,
    /**
     * The network has changed since, so its islands are drawn faintly and its switching not at all.
     */
    STALE,
    REJECTED
  }

  private final State state;
  private final String headline;
  private final @Nullable Plan plan;
  private final Map<Bus, @Nullable Island> islandOfBus = new HashMap<>();
  private final Set<Asset> switched = new HashSet<>();
  private final Map<Island, RGB> colours;
  private final @Nullable Outage outage;

  private Overlay(State state, String headline, Grid grid, @Nullable Plan plan) {
    this.state = state;
    this.headline = headline;
    this.plan = plan;
    outage = plan == null ? null : new Outage(grid, plan.getScenario());
    if (plan != null) {
      plan.getIslands()
          .forEach(island -> island.getBuses().forEach(bus -> islandOfBus.put(bus, island)));
      switched.addAll(plan.getOpen());
      switched.addAll(plan.getClose());
      switched.addAll(plan.getShed());
    }
    colours = IslandColours.assign(islands(), islandOfBus);
  }

  public static Overlay of(Grid grid) {
    Plan plan = grid.getActivePlan();
    if (plan == null) {
      return new Overlay(
          State.NONE, "No plan yet. Choose Grid > Partition to plan the islands.", grid, null);
    }
    if (Fingerprint.isStale(grid, plan)) {
      return new Overlay(
          State.STALE,
          "This plan is out of date: the network has changed. Choose Grid > Partition again.",
          grid,
          plan);
    }
    List<String> faults = PlanVerifier.faults(grid, plan);
    if (!faults.isEmpty()) {
      return new Overlay(
          State.REJECTED,
          "The saved plan is wrong and is not shown: "
              + faults.get(0)
              + ". Choose Grid > Partition.",
          grid,
          null);
    }
    boolean explain = plan.getServedKw() == 0 && !plan.getNotes().isEmpty();
    String headline =
        explain ? plan.getNotes().get(0) : PlanWords.served(plan) + " " + PlanWords.quality(plan);
    return new Overlay(State.CURRENT, headline, grid, plan);
  }

  public State state() {
    return state;
  }

  public String headline() {
    return headline;
  }

  public Optional<Plan> plan() {
    Plan shown = plan;
    return shown == null ? Optional.empty() : Optional.of(shown);
  }

  public List<Island> islands() {
    Plan shown = plan;
    return shown == null ? List.of() : shown.getIslands();
  }

  public RGB colour(Island island) {
    return Objects.requireNonNull(colours.get(island));
  }

  /** The island in which the asset is live, if any. */
  public @Nullable Island islandOf(Asset asset) {
    if (isLost(asset)) {
      return null;
    }
    if (asset instanceof Branch branch) {
      Island island = islandOfBus.get(branch.getFrom());
      boolean conducts = branch.isNormallyOpen() == switched.contains(branch);
      return conducts && island == islandOfBus.get(branch.getTo()) ? island : null;
    }
    return switched.contains(asset)
        ? null
        : islandOfBus.get(asset instanceof Equipment held ? Grids.busOf(held) : asset);
  }

  /** A current plan leaves it without power. */
  public boolean isDark(Asset asset) {
    return state == State.CURRENT && islandOf(asset) == null;
  }

  /** A current plan opens, closes or sheds it. */
  public boolean isSwitched(Asset asset) {
    return state == State.CURRENT && switched.contains(asset);
  }

  /** The scenario takes it away, or it is out of service. */
  public boolean isLost(Asset asset) {
    Outage rules = outage;
    return rules != null && !rules.isAvailable(asset);
  }
}
