package org.skerry.planning;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.skerry.model.Plan;
import org.skerry.model.Scenario;
import org.skerry.planning.reduce.OwnSwitching;
import org.skerry.planning.reduce.PlanBuilder;
import org.skerry.planning.reduce.Reduction;
import org.skerry.solver.network.Network;
import org.skerry.solver.network.Result;
import org.skerry.solver.network.Switching;
import org.skerry.solver.network.search.NetworkSearch;
import org.skerry.solver.network.search.Termination;
import org.skerry.solver.search.Prover;

/** Puts a problem to the chosen algorithm: in watts where that is all, and else with its checks. */
final class Solving {
  // Shares of the time limit. The rest is for the full load flow, and for hints.
  private static final double BEFORE_HINTS = 0.85;
  private static final double WITH_NO_HINTS = 0.95;
  private static final double PLAIN_RELAXING = 0.05;

  private static final int MANY_NODES = 1000;
  private static final double MENDED_NODES_PER_SECOND = 200;

  private final Formulation problem;
  private final Reduction reduction;
  private final Scenario scenario;
  private final Settings settings;
  private final Termination termination;
  private final Optional<Prover> prover;
  private final Consumer<Supplier<Result>> news;
  private Optional<Result> relaxed = Optional.empty();

  Solving(
      Formulation problem,
      Settings settings,
      Termination termination,
      Optional<Prover> prover,
      Consumer<Supplier<Result>> news) {
    this.problem = problem;
    this.settings = settings;
    this.termination = termination;
    this.prover = prover;
    this.news = news;
    reduction = problem.reduction;
    scenario = reduction.outage().scenario();
  }

  /** The islands in watts that a search with checks began from. */
  Optional<Result> relaxed() {
    return relaxed;
  }

  /** What still holds of these plans is never given up for less. */
  Result from(List<Plan> starts, boolean hintsFollow) throws PlanningException {
    Stream<Switching> saved = starts.stream().map(old -> PlanBuilder.switching(reduction, old));
    if (!problem.isLossless()) {
      return withChecks(saved, termination.share(hintsFollow ? BEFORE_HINTS : WITH_NO_HINTS));
    }
    Result result =
        inWatts(
            reduction.network(), termination.share(settings.isSearch() ? WITH_NO_HINTS : 1), news);
    return atLeast(
        result,
        saved
            .map(
                old ->
                    problem
                        .search(problem.quickCheck(true), termination, best -> {})
                        .offer(old)
                        .switching())
            .toList());
  }

  private Result inWatts(Network network, Termination phase, Consumer<Supplier<Result>> progress)
      throws PlanningException {
    return Algorithms.solve(
        settings.algorithm(),
        network,
        phase,
        network == reduction.network() ? prover : Optional.empty(),
        progress);
  }

  private Result withChecks(Stream<Switching> saved, Termination phase) throws PlanningException {
    boolean searching = settings.isSearch();
    NetworkSearch search = problem.search(problem.quickCheck(searching), phase, news);
    List<Switching> kept = saved.map(old -> search.offer(old).switching()).toList();
    if (scenario.isSetMaxOperations()) {
      search.offer(OwnSwitching.of(reduction, Optional.empty(), problem.fullCheck()));
    }
    relaxed =
        Optional.of(
            searching && hasWideChoice()
                ? relaxPlainly(search)
                : search.relax(this::inWatts, searching));
    long boundInWatts = search.result().bound();
    if (searching && problem.canProve()) {
      search.improveAndProve(problem.bounder());
    } else if (searching) {
      search.improve();
    }
    Result found = search.result();
    return atLeast(
        problem.startUp.hasGivenUp()
            ? new Result(found.switching(), found.value(), boundInWatts)
            : found,
        kept);
  }

  private boolean hasWideChoice() {
    return (scenario.isShedLoads() || scenario.getMaxAnchors() != 1)
        && reduction.isByPhase()
        && reduction.network().nodeCount() > MANY_NODES
        && reduction.network().count(Network.Role.GRID) == 0;
  }

  /**
   * Starts from one anchor to an island and no shedding. More freedom gives islands in watts that
   * are far from holding by phase, and on a large network it takes long to mend them.
   */
  private Result relaxPlainly(NetworkSearch search) throws PlanningException {
    Scenario rules = EcoreUtil.copy(scenario);
    rules.setShedLoads(false);
    rules.setMaxAnchors(1);
    Formulation other = problem.under(rules, Set.of());
    Result found = inWatts(other.relaxations.get(0), termination.share(PLAIN_RELAXING), best -> {});
    Switching plain =
        PlanBuilder.switching(
            reduction, PlanBuilder.build(other.reduction, rules, found.switching()));
    long bound = search.offer(plain).bound();
    return reduction.network().nodeCount() < MENDED_NODES_PER_SECOND * settings.limits().seconds()
        ? search.relax(this::inWatts, true)
        : new Result(plain, reduction.network().value(plain), bound);
  }

  private Result atLeast(Result result, List<Switching> kept) {
    return kept.stream()
        .map(old -> new Result(old, reduction.network().value(old), result.bound()))
        .filter(old -> old.value() > result.value())
        .max(Comparator.comparingLong(Result::value))
        .orElse(result);
  }
}
