package org.skerry.planning;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import org.skerry.model.Grid;
import org.skerry.model.Plan;
import org.skerry.model.RepairTime;
import org.skerry.model.Scenario;
import org.skerry.model.query.Words;
import org.skerry.planning.check.EnergyCheck;
import org.skerry.planning.reduce.Horizon;
import org.skerry.planning.reduce.PlanBuilder;
import org.skerry.planning.reduce.Reduction;
import org.skerry.planning.schedule.Scheduler;
import org.skerry.planning.schedule.Span;
import org.skerry.planning.time.Allowance;
import org.skerry.solver.Progress;
import org.skerry.solver.network.Result;
import org.skerry.solver.network.Switching;
import org.skerry.solver.network.check.IslandCheck;
import org.skerry.solver.network.search.Termination;

/** Lends the {@link PlanningRun} to the {@link Scheduler}, one span of the outage at a time. */
final class ScheduleRun implements Span.Maker {
  private final Grid grid;
  private final Settings settings;
  private final Termination whole;
  private final boolean trial;
  private Optional<Formulation> first = Optional.empty();

  /** A trial has no notes on protection, and takes nothing from a saved plan. */
  ScheduleRun(Grid grid, Settings settings, Progress progress, boolean trial) {
    this.grid = grid;
    this.settings = settings;
    this.trial = trial;
    whole = new Termination(settings.limits(), progress);
  }

  Plan run(Scenario scenario, Consumer<Standing> watcher) throws PlanningException {
    if (scenario.getConfidence() > 0) {
      throw new PlanningException(
          "a confidence is for outages that start at any hour, so it cannot go with repairs or moving boundaries; the adequacy study tests a schedule");
    }
    if (scenario.getRepairs().stream()
            .map(RepairTime::getAsset)
            .filter(Objects::nonNull)
            .distinct()
            .count()
        < scenario.getRepairs().size()) {
      throw new PlanningException(
          Words.describe(scenario) + " has a repair of nothing, or two of one element");
    }
    PlanningRun.warmUp(grid, scenario);
    boolean searching = settings.isSearch();
    return new Scheduler(grid, scenario, this, whole, watcher)
        .run(PlanningRun.savedPlan(grid, scenario).filter(any -> searching && !trial), searching);
  }

  @Override
  public Span of(Scenario scenario) throws PlanningException {
    Formulation problem = Formulation.of(grid, scenario, settings.limits().seed(), first);
    problem.requireRoomForPins();
    first = first.or(() -> Optional.of(problem));
    return new Formulated(problem, problem.rules(), this);
  }

  private record Formulated(Formulation problem, IslandCheck rules, ScheduleRun run)
      implements Span {
    @Override
    public Reduction reduction() {
      return problem.reduction;
    }

    @Override
    public Horizon horizon() {
      return problem.horizon.orElseThrow();
    }

    @Override
    public EnergyCheck energy() {
      return problem.energy.orElseThrow();
    }

    @Override
    public boolean rulesAreSure() {
      return !problem.startUp.hasGivenUp();
    }

    @Override
    public long bound(IntToLongFunction worth) {
      return problem.bound(worth);
    }

    @Override
    public Result search(Allowance allowance, Switching start, Termination termination)
        throws PlanningException {
      return new PlanningRun(
              new Formulation(problem, allowance, horizon().relaxations(allowance)),
              run.settings,
              termination.part(1))
          .period(PlanBuilder.build(reduction(), reduction().outage().scenario(), start));
    }

    @Override
    public Plan plan(Allowance allowance, Switching switching) {
      // The schedule has a bound of its own, so one relaxation will do.
      return new PlanningRun(
              new Formulation(problem, allowance, List.of(horizon().at(0))),
              run.settings,
              run.whole)
          .period(switching, run.trial);
    }
  }
}
