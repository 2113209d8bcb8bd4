package org.skerry.solver.rules;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.skerry.solver.Limits;
import org.skerry.solver.Outcome;
import org.skerry.solver.Problem;
import org.skerry.solver.Progress;
import org.skerry.solver.Solution;
import org.skerry.solver.search.Prover;
import org.skerry.solver.search.Search;
import org.skerry.solver.util.Budget;

/**
 * Solves a {@link Network}. The plain problem's solvers go first, on its blocks: where their
 * islands keep every rule and no rule allows more, their answer and their bound stand. Otherwise
 * each connected part is annealed and proven under the rules themselves. Last, operations are
 * saved.
 */
public final class RuleSearch {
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
  private static final int FIRST_MOVES = 100;
  private static final int MOST_MOVES = 5000;

  private final long began = System.nanoTime();
  private final Folding folding;
  private final Network network;
  private final Limits limits;
  private final Progress progress;
  private final SplittableRandom random;
  private final List<Part> parts;
  private Consumer<Supplier<Result>> news = result -> {};
  private long plainBound = Long.MAX_VALUE;
  private long moves;

  /** The plain solvers had the whole problem, so nothing is left to search. */
  private boolean settled;

  private long reportedValue = -1;
  private long reportedBound;
  private double usedAtLastGain;

  private RuleSearch(Network original, Limits limits, long operationPrice, Progress progress) {
    folding = new Folding(original);
    network = folding.folded();
    this.limits = limits;
    this.progress = progress;
    random = new SplittableRandom(limits.seed());
    parts = Part.of(network, operationPrice, limits.seed());
  }

  /**
   * Never worse than the greedy. When cancelled, it answers with the best so far.
   *
   * @param news hears of each better solution or bound
   */
  public static Result search(
      Network network,
      Function<Problem, Solution> greedy,
      Limits limits,
      Optional<Prover> prover,
      Progress progress,
      Consumer<Supplier<Result>> news) {
    RuleSearch search = new RuleSearch(network, limits, 0, progress);
    search.news = news;
    search.searchPlain(greedy, prover);
    search.searchParts(limits.isRepeatable() ? Optional.empty() : prover, true);
    return search.finish(QUICK_STEPS);
  }

  /** A network as the plain problem, for an algorithm that knows no other. */
  public static final class Plain {
    private final RuleSearch search;
    private final Relaxation relaxation;

    public Plain(Network network, Progress progress) {
      search = new RuleSearch(network, new Limits(Double.POSITIVE_INFINITY, 1, 1, 1), 0, progress);
      relaxation = new Relaxation(search.network);
    }

    public Problem problem() {
      return relaxation.problem;
    }

    /** Where the rules differ from the plain problem's, one pass fits the islands to them. */
    public Result fit(Solution solution) {
      long bound =
          search.network.keepsAnchorsApart()
              ? Search.quickBound(problem(), solution, search.progress)
              : 0;
      search.start(relaxation, new Outcome(solution, bound));
      return search.finish(0);
    }
  }

  /**
   * Mends and improves islands that may break the rules, with no attempt at a proof.
   *
   * @param operationPrice the least value for which an operation is made
   */
  public static Switching improve(
      Network network, Switching start, long operationPrice, Limits limits, Progress progress) {
    RuleSearch search = new RuleSearch(network, limits, operationPrice, progress);
    Switching islands = search.folding.fold(start);
    for (Part part : search.parts) {
      part.startFrom(part.cutFrom(islands), false, search.budget(QUICK_STEPS));
      part.walk.solveAround(part.walk.best(), false, search.budget(20 * QUICK_STEPS));
    }
    search.searchParts(Optional.empty(), false);
    return search.finish(operationPrice > 0 ? QUICK_STEPS / 2 : 0).switching();
  }

  /** The best that is left of these islands without closing a switch. */
  public static Switching shrink(Network network, Switching start, long operationPrice) {
    RuleSearch search =
        new RuleSearch(
            network, new Limits(Double.POSITIVE_INFINITY, 1, 1, 1), operationPrice, Progress.NONE);
    Switching islands = search.folding.fold(start);
    search.parts.forEach(
        part -> part.startFrom(part.cutFrom(islands), true, search.budget(QUICK_STEPS)));
    return search.result().switching();
  }

  private void searchPlain(Function<Problem, Solution> greedy, Optional<Prover> prover) {
    Relaxation plain = new Relaxation(network);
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
      Outcome quick =
          searchPlain(
              plain,
              first,
              new Limits(limits.seconds(), QUICK_MOVES, limits.seed(), limits.threads()),
              Optional.empty(),
              0);
      first = quick.solution();
      double end = seconds() + PACKING_SHARE * limits.seconds();
      for (Part part : value() < bound() ? openParts() : List.<Part>of()) {
        part.pack(new Budget(PACKING_STEPS, () -> mustStop() || seconds() > end));
      }
      if (!report()) {
        return;
      }
    }
    double share = !bounds ? START_SHARE : network.hasRatings() ? RATED_SHARE : 1;
    Limits own =
        new Limits(
            Math.max(1e-3, share * limits.seconds() - seconds()),
            (long) Math.ceil(share * limits.iterations()),
            limits.seed(),
            limits.threads());
    searchPlain(plain, first, own, bounds ? prover : Optional.empty(), share);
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
      Relaxation plain, Solution first, Limits own, Optional<Prover> prover, double share) {
    boolean bounds = network.keepsAnchorsApart();
    Progress relay =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return progress.isCancelled();
          }

          @Override
          public void worked(double done) {
            progress.worked(share * done);
          }

          @Override
          public void improved(Outcome best) {
            if (bounds) {
              news.accept(() -> preview(plain, best));
            }
          }
        };
    Outcome outcome = Search.solve(plain.problem, () -> first, own, prover, relay);
    start(plain, outcome);
    return outcome;
  }

  /** What of the plain search's islands holds, unless the parts have better. */
  private Result preview(Relaxation plain, Outcome outcome) {
    Switching islands = plain.lift(outcome.solution());
    Switching holding = Settling.of(network, edge -> islands.on()[edge]);
    parts.forEach(part -> part.walk.offer(part.cutFrom(holding)));
    plainBound = Math.min(plainBound, outcome.bound());
    return result();
  }

  private void start(Relaxation plain, Outcome outcome) {
    Switching islands = plain.lift(outcome.solution());
    boolean bounds = network.keepsAnchorsApart();
    plainBound = bounds ? Math.min(plainBound, outcome.bound()) : plainBound;
    for (Part part : parts) {
      Switching own = part.cutFrom(islands);
      part.startFrom(own, false, budget(QUICK_STEPS));
      if (!bounds
          || part.network.count(Network.Role.GRID) > 0
          || part.walk.value() < part.network.value(own)) {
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

    double start = seconds();
    Optional<Prover> unused = prover;
    for (int round = 0; report(); round++) {
      int each = (int) Math.min(MOST_MOVES, FIRST_MOVES * StrictMath.pow(1.5, round));
      for (Part part : openParts()) {
        long left = limits.isRepeatable() ? limits.iterations() - moves : each;
        moves +=
            part.search((int) Math.max(1, Math.min(each, left)), random, budget(Long.MAX_VALUE));
        if (proving && part.isOpen() && round % 4 == 0) {
          part.prove(budget(QUICK_STEPS << Math.min(5, round / 2)));
        }
      }
      if (unused.isPresent()
          && seconds() - start > SECONDS_BEFORE_PROVER
          && report()
          && parts.stream().allMatch(part -> part.network.edgeCount() <= PROVER_EDGES)) {
        consult(unused.get());
        unused = Optional.empty();
      }
    }
  }

  private void consult(Prover prover) {
    List<Part> open = openParts();
    for (int at = 0; at < open.size() && !mustStop(); at++) {
      Part part = open.get(at);
      long others = value() - part.walk.value();
      Result known =
          new Result(
              part.walk.best(), part.walk.value(), Math.min(part.bound, plainBound - others));
      // Half, since the walk finds plans sooner where the prover gets nowhere.
      double seconds = (limits.seconds() - seconds()) / (open.size() - at) / 2;
      prover
          .solve(part.network, known, seconds, limits.threads(), progress)
          .ifPresent(
              found -> {
                part.walk.offer(Settling.require(part.network, found.switching()));
                part.bound = Math.min(part.bound, found.bound());
              });
    }
  }

  private Result finish(long mostSteps) {
    long tidySteps =
        limits.isRepeatable()
            ? (long) Math.min(mostSteps, TIDY_STEPS_PER_MOVE * limits.iterations())
            : mostSteps;
    for (Part part : parts) {
      long steps = tidySteps * part.network.nodeCount() / network.nodeCount();
      // Saving operations goes on past the time limit: it is short, and the plan needs it most
      // then.
      part.tidy(random, new Budget(steps, progress::isCancelled));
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
    return new Result(folding.unfold(holding), network.value(holding), bound());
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
    progress.worked(Math.min(1, used()));
    return value() < bound()
        && used() < 1
        && used() - usedAtLastGain < STALL_TO_STOP
        && !mustStop();
  }

  private List<Part> openParts() {
    return parts.stream().filter(Part::isOpen).toList();
  }

  private long value() {
    return parts.stream().mapToLong(part -> part.walk.value()).sum();
  }

  private long bound() {
    return Math.min(plainBound, parts.stream().mapToLong(part -> part.bound).sum());
  }

  private Budget budget(long steps) {
    return new Budget(steps, this::mustStop);
  }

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
