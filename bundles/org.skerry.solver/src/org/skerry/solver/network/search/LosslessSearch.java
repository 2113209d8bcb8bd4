package org.skerry.solver.network.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.skerry.solver.Limits;
import org.skerry.solver.Outcome;
import org.skerry.solver.Problem;
import org.skerry.solver.Progress;
import org.skerry.solver.Solution;
import org.skerry.solver.network.Network;
import org.skerry.solver.network.Presolve;
import org.skerry.solver.network.Result;
import org.skerry.solver.network.Switching;
import org.skerry.solver.network.bound.TrunkPacking;
import org.skerry.solver.network.check.Settling;
import org.skerry.solver.search.Prover;
import org.skerry.solver.search.Search;
import org.skerry.solver.util.Budget;

/**
 * Solves a {@link Network} in watts alone. The plain problem's solvers go first, on its blocks:
 * where their islands keep every rule and no rule allows more, their answer and their bound stand.
 * Otherwise each connected part is annealed and proven under the rules themselves. Last, operations
 * are saved.
 */
public final class LosslessSearch {
  /** Steps of a first proof, and of saving operations: each some tens of milliseconds. */
  private static final long QUICK_STEPS = 10_000_000;

  // The plain search's share of the limit, when ratings may undo its work and when it is just a
  // start.
  private static final double RATED_SHARE = 0.6;
  private static final double START_SHARE = 0.25;

  private static final double STALL_TO_STOP = 0.5;
  private static final double SECONDS_BEFORE_PROVER = 0.5;
  private static final int PROVER_EDGES = 3000;
  private static final int FEEDER_LOOPS = 30;
  private static final int QUICK_MOVES = 500;
  private static final long PACKING_STEPS = 150_000_000;
  private static final double PACKING_SHARE = 0.6;
  private static final double TIDY_STEPS_PER_MOVE = 1000;

  /** Of its steps, however short the time limit. With a second or more it has them all. */
  private static final double LEAST_TIDYING = 0.25;

  private static final int FIRST_MOVES = 100;
  private static final int MOST_MOVES = 5000;

  private final Termination termination;
  private final Limits limits;
  private final double began;
  private final Presolve presolve;
  private final Network network;
  private final List<Component> parts;
  private Consumer<Supplier<Result>> news = result -> {};
  private long plainBound = Long.MAX_VALUE;
  private long moves;

  /** The plain solvers had the whole problem, so nothing is left to search. */
  private boolean settled;

  private long reportedValue = -1;
  private long reportedBound;
  private double usedAtLastGain;

  private LosslessSearch(Network original, Termination termination) {
    this.termination = termination;
    limits = termination.limits();
    began = termination.seconds();
    presolve = new Presolve(original);
    network = presolve.folded();
    parts = Component.of(network, limits.seed());
  }

  /**
   * Never worse than the greedy. When cancelled, it answers with the best so far.
   *
   * @param news hears of each better solution or bound
   */
  public static Result search(
      Network network,
      Function<Problem, Solution> greedy,
      Termination termination,
      Optional<Prover> prover,
      Consumer<Supplier<Result>> news) {
    LosslessSearch search = new LosslessSearch(network, termination);
    search.news = news;
    search.searchPlain(greedy, prover);
    search.searchParts(search.limits.isRepeatable() ? Optional.empty() : prover, true);
    return search.finish(QUICK_STEPS);
  }

  /** A network as the plain problem, for an algorithm that knows no other. */
  public static final class Plain {
    private final LosslessSearch search;
    private final PlainRelaxation relaxation;

    public Plain(Network network, Termination termination) {
      search =
          new LosslessSearch(
              network,
              new Termination(
                  new Limits(Double.POSITIVE_INFINITY, 1, 1, 1), termination.progress()));
      relaxation = new PlainRelaxation(search.network);
    }

    public Problem problem() {
      return relaxation.problem;
    }

    /** Where the rules differ from the plain problem's, one pass fits the islands to them. */
    public Result fit(Solution solution) {
      long bound =
          search.network.keepsAnchorsApart()
              ? Search.quickBound(problem(), solution, search.termination.progress())
              : 0;
      search.start(relaxation, new Outcome(solution, bound));
      return search.finish(0);
    }
  }

  /** Mends and improves islands that may break the rules, with no attempt at a proof. */
  public static Switching improve(Network network, Switching start, Termination termination) {
    LosslessSearch search = new LosslessSearch(network, termination);
    Switching islands = search.presolve.fold(start);
    for (Component part : search.parts) {
      part.startFrom(part.cutFrom(islands));
      part.annealer.solveAround(part.annealer.best(), termination.budget(20 * QUICK_STEPS));
    }
    search.searchParts(Optional.empty(), false);
    return search.finish(0).switching();
  }

  private void searchPlain(Function<Problem, Solution> greedy, Optional<Prover> prover) {
    PlainRelaxation plain = new PlainRelaxation(network);
    Solution first = greedy.apply(plain.problem);
    boolean bounds = network.keepsAnchorsApart();
    if (!bounds || network.hasRatings()) {
      start(plain, new Outcome(first, Long.MAX_VALUE));
      if (!report() || network.count(Network.Role.GRID) > 0 && !bounds) {
        return;
      }
    }
    if (bounds && isFeeder()) {
      // A short search gives the packing a value to beat.
      first =
          searchPlain(plain, first, termination.brief(QUICK_MOVES).limits(), Optional.empty())
              .solution();
      Termination packing = termination.share(PACKING_SHARE);
      for (Component part : value() < bound() ? openParts() : List.<Component>of()) {
        part.pack(packing.budget(PACKING_STEPS));
      }
      if (!report()) {
        return;
      }
    }
    double share = !bounds ? START_SHARE : network.hasRatings() ? RATED_SHARE : 1;
    Limits own =
        new Limits(
            termination.share(share).limits().seconds(),
            (long) Math.ceil(share * limits.iterations()),
            limits.seed(),
            limits.threads());
    searchPlain(plain, first, own, bounds ? prover : Optional.empty());
    moves = Math.min(own.iterations(), limits.iterations() / 2);
    usedAtLastGain = used();
  }

  private boolean isFeeder() {
    return parts.stream()
        .anyMatch(
            part -> {
              int loops = part.network.edgeCount() - part.network.nodeCount() + 1;
              return loops > 0 && loops <= FEEDER_LOOPS && TrunkPacking.suits(part.network);
            });
  }

  private Outcome searchPlain(
      PlainRelaxation plain, Solution first, Limits own, Optional<Prover> prover) {
    boolean bounds = network.keepsAnchorsApart();
    Progress relay =
        termination.progress(
            best -> {
              if (bounds) {
                news.accept(() -> preview(plain, best));
              }
            });
    Outcome outcome = Search.solve(plain.problem, () -> first, own, prover, relay);
    start(plain, outcome);
    return outcome;
  }

  /** What of the plain search's islands holds, unless the parts have better. */
  private Result preview(PlainRelaxation plain, Outcome outcome) {
    Switching islands = plain.lift(outcome.solution());
    Switching holding = Settling.of(network, edge -> islands.on()[edge]);
    parts.forEach(part -> part.annealer.offer(part.cutFrom(holding)));
    plainBound = Math.min(plainBound, outcome.bound());
    return result();
  }

  private void start(PlainRelaxation plain, Outcome outcome) {
    Switching islands = plain.lift(outcome.solution());
    boolean bounds = network.keepsAnchorsApart();
    plainBound = bounds ? Math.min(plainBound, outcome.bound()) : plainBound;
    for (Component part : parts) {
      Switching own = part.cutFrom(islands);
      part.startFrom(own);
      if (!bounds
          || part.network.count(Network.Role.GRID) > 0
          || part.annealer.value() < part.network.value(own)) {
        part.startAfresh();
      }
    }
    // An anchor that cannot carry its own block is one thing that the plain problem cannot say.
    settled = bounds && !network.hasRatings() && value() >= outcome.solution().value();
  }

  private void searchParts(Optional<Prover> prover, boolean proving) {
    if (settled) {
      return;
    }
    double start = termination.seconds();
    Optional<Prover> unused = prover;
    for (int round = 0; report(); round++) {
      int each = (int) Math.min(MOST_MOVES, FIRST_MOVES * StrictMath.pow(1.5, round));
      for (Component part : openParts()) {
        long left = limits.isRepeatable() ? limits.iterations() - moves : each;
        moves +=
            Math.max(
                1,
                part.annealer.anneal(
                    (int) Math.max(1, Math.min(each, left)),
                    part.bound,
                    termination.budget(Long.MAX_VALUE)));
        if (proving && part.isOpen() && round % 4 == 0) {
          part.prove(termination.budget(QUICK_STEPS << Math.min(5, round / 2)));
        }
      }
      if (unused.isPresent()
          && termination.seconds() - start > SECONDS_BEFORE_PROVER
          && report()
          && parts.stream().allMatch(part -> part.network.edgeCount() <= PROVER_EDGES)) {
        consult(unused.get());
        unused = Optional.empty();
      }
    }
  }

  private void consult(Prover prover) {
    List<Component> open = openParts();
    for (int at = 0; at < open.size() && !termination.isUp(); at++) {
      Component part = open.get(at);
      long others = value() - part.annealer.value();
      Result known =
          new Result(
              part.annealer.best(),
              part.annealer.value(),
              Math.min(part.bound, plainBound - others));
      // Half, since the annealer finds plans sooner where the prover gets nowhere.
      double seconds = termination.secondsLeft() / (open.size() - at) / 2;
      prover
          .solve(part.network, known, seconds, limits.threads(), termination.progress())
          .ifPresent(
              found -> {
                part.annealer.offer(Settling.require(part.network, found.switching()));
                part.bound = Math.min(part.bound, found.bound());
              });
    }
  }

  private Result finish(long mostSteps) {
    long tidySteps =
        limits.isRepeatable()
            ? (long) Math.min(mostSteps, TIDY_STEPS_PER_MOVE * limits.iterations())
            : (long) (mostSteps * Math.max(LEAST_TIDYING, Math.min(1, limits.seconds())));
    for (Component part : parts) {
      long steps = tidySteps * part.network.nodeCount() / network.nodeCount();
      // Saving operations goes on past the time limit: it is short, and the plan needs it most
      // then.
      part.annealer.tidy(
          Math.min(2000, 20 + 8 * part.network.edgeCount()),
          new Budget(steps, termination::isCancelled));
    }
    Result result = result();
    if (result.bound() < result.value()) {
      throw new IllegalStateException(
          "a bound of " + result.bound() + " lies below a solution of " + result.value());
    }
    news.accept(() -> result);
    return result;
  }

  private Result result() {
    Switching whole = Switching.dark(network);
    parts.forEach(part -> part.writeTo(whole));
    Switching holding = Settling.require(network, whole);
    return new Result(presolve.unfold(holding), network.value(holding), bound());
  }

  /** Tells of any news, and returns whether to go on. */
  private boolean report() {
    if (value() > reportedValue) {
      usedAtLastGain = used();
    }
    if (value() > reportedValue || bound() < reportedBound) {
      reportedValue = value();
      reportedBound = bound();
      news.accept(this::result);
    }
    return value() < bound()
        && used() < 1
        && used() - usedAtLastGain < STALL_TO_STOP
        && !termination.isUp();
  }

  private List<Component> openParts() {
    return parts.stream().filter(Component::isOpen).toList();
  }

  private long value() {
    return parts.stream().mapToLong(part -> part.annealer.value()).sum();
  }

  private long bound() {
    return Math.min(plainBound, parts.stream().mapToLong(part -> part.bound).sum());
  }

  private double used() {
    return limits.isRepeatable()
        ? (double) moves / limits.iterations()
        : (termination.seconds() - began) / limits.seconds();
  }
}
