package org.skerry.solver.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.skerry.solver.Limits;
import org.skerry.solver.Outcome;
import org.skerry.solver.Problem;
import org.skerry.solver.Progress;
import org.skerry.solver.Solution;

/**
 * Improves a solution and lowers its bound until they meet, a limit is reached, it is cancelled, or
 * it has long stalled. The result is never worse than the start.
 *
 * <p>It works in cycles of growing length. In each, zones of the graph are negotiated and annealed
 * side by side; between cycles come the proofs, with steps in proportion to the search's own.
 */
public final class Search {
  /** Steps for a first try at a proof: some tens of milliseconds. */
  private static final long QUICK_STEPS = 10_000_000;

  private static final long TREE_STEPS_PER_NODE = 30_000;
  private static final int SMALL = 200;

  /** Below this share, what is left of a gap is not due to bottlenecks. */
  private static final double SPLIT_GAP = 5e-4;

  /** The prover's turn comes when the gap has not narrowed by a hundredth for this long. */
  private static final double SECONDS_BEFORE_PROVER = 0.7;

  // Shares of the limit.
  private static final double STALL_TO_STOP = 0.75;
  private static final double LATEST_FIRST_PRICING = 0.7;

  private final long began = System.nanoTime();
  private final Limits limits;
  private final Progress progress;
  private final Core core;
  private final Incumbent incumbent;
  private final Proofs proofs;
  private long moves;
  private long work;
  private long reportedValue = -1;
  private long reportedBound;
  private double usedAtLastGain;
  private double lastStride;
  private boolean priced;

  private Search(Problem problem, Supplier<Solution> start, Limits limits, Progress progress) {
    this.limits = limits;
    this.progress = progress;
    core = new Core(problem);
    incumbent = new Incumbent(core.problem, core.reduce(start.get()));
    proofs = new Proofs(incumbent, this::mustStop);
  }

  /**
   * Finding the start counts towards the time. A repeatable search leaves the prover out, since its
   * threads race.
   */
  public static Outcome solve(
      Problem problem,
      Supplier<Solution> start,
      Limits limits,
      Optional<Prover> prover,
      Progress progress) {
    Search search = new Search(problem, start, limits, progress);
    search.run(limits.isRepeatable() ? Optional.empty() : prover);
    if (limits.isRepeatable() && !search.priced) {
      search.proveQuickly();
      search.report();
    }
    return search.outcome();
  }

  /** A bound for a solution found elsewhere, at a small fixed cost. */
  public static long quickBound(Problem problem, Solution solution, Progress progress) {
    Search search =
        new Search(
            problem, () -> solution, new Limits(Double.POSITIVE_INFINITY, 1, 0, 1), progress);
    search.proveQuickly();
    return search.outcome().bound();
  }

  private void run(Optional<Prover> prover) {
    report();
    long firstSteps =
        Math.min(30 * QUICK_STEPS, QUICK_STEPS + TREE_STEPS_PER_NODE * core.problem.nodeCount());
    proofs.solveTinyParts(firstSteps);
    proofs.solveTrees(firstSteps);
    Zoning zoning = new Zoning(incumbent, limits.seed());
    Optional<Prover> unused = prover;
    long workAtLastProof = 0;
    try (Crew crew = new Crew(incumbent, limits.threads())) {
      for (int cycle = 0; report(); cycle++) {
        long gap = gap();
        Pass.cycle(cycle).forEach(pass -> sweep(pass, zoning, crew));
        boolean slow = gap() > 0.9 * gap || cycle == 0 && core.problem.nodeCount() <= SMALL;
        if (slow && work >= 2 * workAtLastProof && report()) {
          workAtLastProof = work;
          prove(QUICK_STEPS + work / 2);
        }
        if (unused.isPresent()
            && report()
            && seconds() - lastStride > SECONDS_BEFORE_PROVER
            && proofs.suitProver()) {
          proofs.consult(
              unused.get(), () -> limits.seconds() - seconds(), limits.threads(), this::report);
          unused = Optional.empty();
        }
      }
    }
  }

  private void sweep(Pass pass, Zoning zoning, Crew crew) {
    zoning.startPass();
    while (report()) {
      List<Episode> episodes = zoning.nextRound(pass);
      if (episodes.isEmpty()) {
        return;
      }
      if (limits.isRepeatable()) {
        ration(episodes);
      }
      // A large graph may never get to a slow cycle, so the round makes way for its bound.
      boolean owesBound = !priced && !limits.isRepeatable() && gap() > 1e-3 * incumbent.bound();
      double deadline = limits.seconds() * (owesBound ? LATEST_FIRST_PRICING : 1);
      crew.run(
          episodes,
          new Clock(limits.isRepeatable(), () -> deadline - seconds(), progress::isCancelled));
      moves += episodes.stream().mapToLong(episode -> Math.max(1, episode.moves)).sum();
      work += episodes.stream().mapToLong(episode -> episode.work).sum();
      if (owesBound && used() > 0.9 * LATEST_FIRST_PRICING) {
        prove(QUICK_STEPS + work / 20);
      }
    }
  }

  private void ration(List<Episode> episodes) {
    double wanted = episodes.stream().mapToLong(episode -> episode.mostMoves).sum();
    double share = Math.min(1, (limits.iterations() - moves) / wanted);
    episodes.forEach(episode -> episode.mostMoves = (int) Math.ceil(share * episode.mostMoves));
  }

  private void proveQuickly() {
    proofs.solveTrees(QUICK_STEPS);
    proofs.priceNodes(QUICK_STEPS);
    proofs.splitAtBottlenecks(QUICK_STEPS);
  }

  private void prove(long steps) {
    priced = true;
    proofs.solveTrees(steps);
    proofs.priceNodes(steps);
    // Splitting starts anew each time, so while it pays it gets more steps at once.
    long gap = Long.MAX_VALUE;
    for (long more = steps;
        gap() < 0.8 * gap && gap() > SPLIT_GAP * incumbent.bound() && report();
        more *= 3) {
      gap = gap();
      proofs.splitAtBottlenecks(more);
    }
  }

  /** Tells of any news, and returns whether to go on. */
  private boolean report() {
    if (incumbent.value() > reportedValue) {
      usedAtLastGain = used();
    }
    if (incumbent.value() > reportedValue || incumbent.bound() < reportedBound) {
      lastStride =
          reportedValue < 0 || gap() < 0.99 * (reportedBound - reportedValue)
              ? seconds()
              : lastStride;
      reportedValue = incumbent.value();
      reportedBound = incumbent.bound();
      progress.improved(outcome());
    }
    progress.worked(Math.min(1, used()));
    return gap() > 0 && used() < 1 && used() - usedAtLastGain < STALL_TO_STOP && !mustStop();
  }

  private Outcome outcome() {
    return core.restore(incumbent.anchorOf, incumbent.value(), incumbent.bound());
  }

  private long gap() {
    return incumbent.bound() - incumbent.value();
  }

  /** The share of the limit that is used; a repeatable run never steers by the clock. */
  private double used() {
    return limits.isRepeatable()
        ? (double) moves / limits.iterations()
        : seconds() / limits.seconds();
  }

  private double seconds() {
    return (System.nanoTime() - began) / 1e9;
  }

  private boolean mustStop() {
    return progress.isCancelled() || seconds() >= limits.seconds();
  }
}
