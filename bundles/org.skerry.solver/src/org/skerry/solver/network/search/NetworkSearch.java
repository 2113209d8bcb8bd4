package org.skerry.solver.network.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.skerry.solver.Limits;
import org.skerry.solver.network.Network;
import org.skerry.solver.network.Result;
import org.skerry.solver.network.Switching;
import org.skerry.solver.network.check.IslandCheck;
import org.skerry.solver.util.Budget;
import org.skerry.solver.util.Workers;

/**
 * The search for the best islands that pass some checks, in four phases.
 *
 * <ol>
 *   <li>Relax: solve in watts alone. That gives a bound, and islands that may fail.
 *   <li>Shrink those until they pass, so that there is a solution from the start.
 *   <li>Anneal with the checks in the loop, and in turn lower the bound by listing islands.
 *   <li>Once the bound is met, save operations. Last, take back those that gain nothing.
 * </ol>
 */
public final class NetworkSearch {
  /** Solves one network in watts, telling of each better solution or bound. */
  public interface Relaxer<E extends Exception> {
    Result solve(Network network, Termination termination, Consumer<Supplier<Result>> news)
        throws E;
  }

  /**
   * Knows more of the checks than the search does. Each call goes on where the last one stopped.
   */
  public interface Bounder {
    /** A value that no solution exceeds, given that of one. */
    long lower(long known, Budget budget);
  }

  // Shares of the time that is left.
  private static final double RELAXING = 0.15;
  private static final double RELAXING_IN_PART = 0.05;
  private static final double RELAXING_AT_MOST = 0.4;
  private static final double RELAXING_AGAIN = 0.6;
  private static final double SHRINKING = 0.4;
  private static final double LONGEST_ROUND = 0.1;
  private static final double FIRST_ZONED_ROUND = 0.005;
  private static final double UNDOING = 0.2;

  /** The search ends when this share of its limit has passed with no news. */
  private static final double STALL = 0.6;

  /** A move of the annealer is so much cheaper than one of the relaxation. */
  private static final int MOVES_PER_ITERATION = 5;

  /** With no more, trying to take each back is cheap, and often gains load too. */
  private static final int FEW_OPERATIONS = 40;

  private static final double FIRST_PROOF_SECONDS = 0.2;

  /**
   * A round of annealing earns the proofs its own time, or so many times that if it found nothing.
   */
  private static final double PROVING_WHEN_STALLED = 15;

  private static final int IDLE_ROUNDS_SAVING = 3;
  private static final double SECONDS_SAVING = 0.8;

  private final List<Network> relaxations;

  private final Termination termination;
  private final Limits limits;
  private final Consumer<Supplier<Result>> news;
  private final SplittableRandom random;
  private final Judge judge;
  private final Acceptance acceptance;
  private final Incumbent incumbent;
  private final Workers<Configuration> workers;
  private final Annealing annealing;
  private final Proving proofs;
  private Score relaxed = new Score(0, 0, 0);
  private long moves;

  /** What the last round of annealing took, and what such rounds have earned the proofs. */
  private double annealedSeconds;

  private double provingSeconds = FIRST_PROOF_SECONDS;

  /**
   * @param relaxations of one shape and the same values; an island that passes balances in each
   * @param bound what is known already
   * @param mostOperations the cap on operations of switches
   * @param news hears of each better solution or bound
   */
  public NetworkSearch(
      List<Network> relaxations,
      IslandCheck check,
      long bound,
      long mostOperations,
      Termination termination,
      Consumer<Supplier<Result>> news) {
    this.relaxations = relaxations;

    this.termination = termination;
    this.news = news;
    limits = termination.limits();
    random = new SplittableRandom(limits.seed());
    judge = new Judge(relaxations, check);
    acceptance = new Acceptance(judge.graph, bound, mostOperations);
    incumbent = new Incumbent(judge, acceptance);
    workers = new Workers<>(limits.threads(), () -> new Configuration(judge));
    annealing = new Annealing(judge, acceptance, incumbent, workers, random);
    proofs = new Proving(judge, acceptance, incumbent, workers, termination, this::offer);
  }

  /** Returns what the first relaxation gave. One that passes as it is gets more of the time. */
  public <E extends Exception> Result relax(Relaxer<E> relaxer, boolean again) throws E {

    // Where the checks have resources of their own, the best islands in watts are of less use.
    Termination phase =
        termination.share(
            judge.resources.length > judge.demands.length ? RELAXING_IN_PART : RELAXING);
    Termination latest = termination.share(RELAXING_AT_MOST);
    Result first = relax(relaxer, 0, phase.share(1.0 / relaxations.size()));
    for (int at = 1; at < relaxations.size() && !isProven() && !latest.isUp(); at++) {
      relax(relaxer, at, phase.share(1.0 / (relaxations.size() - at)));
    }
    boolean passes = incumbent.score().value() >= first.value() && !first.isOptimal();
    return again && passes && !isProven() && !limits.isRepeatable()
        ? relax(relaxer, 0, termination.share(RELAXING_AGAIN))
        : first;
  }

  private <E extends Exception> Result relax(Relaxer<E> relaxer, int index, Termination phase)
      throws E {
    Result result = relaxer.solve(relaxations.get(index), phase, best -> {});
    acceptance.bound = Math.min(acceptance.bound, result.bound());
    if (index == 0) {
      annealing.ideal = workers.own().islandsOf(result.switching());
      relaxed = incumbent.scoreOf(annealing.ideal);
    }
    offer(result.switching());
    return result;
  }

  /**
   * Takes what holds of these islands, if that is better than what it has, and returns the best.
   */
  public Result offer(Switching switching) {

    // With no solution yet, shrinking goes on however late it is.
    BooleanSupplier tooLate =
        incumbent.score().value() > 0 ? termination.share(SHRINKING).grace()::isOver : () -> false;
    List<Island> holding = new ArrayList<>();
    for (List<Island> left = workers.own().islandsOf(switching); !left.isEmpty(); ) {
      List<Function<Configuration, Optional<Island>>> tasks = new ArrayList<>();
      for (Island island : left) {
        SplittableRandom own = random.split();
        tasks.add(state -> new Shrinking(island, judge, own, termination).untilItHolds(tooLate));
      }
      List<Island> shrunk = workers.run(tasks).stream().flatMap(Optional::stream).toList();
      holding.addAll(shrunk);
      left = workers.own().leftOver(left, shrunk);
    }
    incumbent.offer(incumbent.islands(), withinCap(holding));
    news.accept(this::result);
    return result();
  }

  /** The most valuable that the cap leaves room for. */
  private List<Island> withinCap(List<Island> islands) {
    if (acceptance.beyondCap(incumbent.scoreOf(islands)) == 0) {
      return islands;
    }
    List<Island> kept = new ArrayList<>();
    for (Island island :
        islands.stream().sorted(Comparator.comparingLong(each -> -each.value())).toList()) {
      kept.add(island);
      if (acceptance.beyondCap(incumbent.scoreOf(kept)) > 0) {
        kept.remove(island);
      }
    }
    return kept;
  }

  /** Works on the solution alone. */
  public void improve() {
    run(false, Optional.empty());
  }

  /** Works on the bound too. */
  public void improveAndProve(Optional<Bounder> bounder) {
    run(true, bounder);
  }

  private void run(boolean proving, Optional<Bounder> bounder) {
    if (judge.blocks.anchors.length == 0) {
      return;
    }
    double began = termination.seconds();

    double usedAtNews = 0;
    Score undone = new Score(0, 0, 0);
    for (int round = 0; !isProven(); round++) {
      double used =
          limits.isRepeatable()
              ? (double) moves / MOVES_PER_ITERATION / limits.iterations()
              : (termination.seconds() - began)
                  / (termination.seconds() - began + termination.secondsLeft());
      if (used >= 1 || used - usedAtNews > STALL || termination.isUp()) {
        break;
      }
      long before = acceptance.bound - incumbent.score().value();
      long length = lengthOf(round);
      if (!incumbent.score().equals(undone) && incumbent.score().switched() <= FEW_OPERATIONS) {
        Undoing.run(workers.own(), incumbent, termination.share(UNDOING));
        undone = incumbent.score();
      }
      anneal(length, shareOf(round) * limits.seconds(), termination);
      if (proving && !isProven()) {
        prove(bounder, length, acceptance.bound - incumbent.score().value() == before);
      }

      if (acceptance.bound - incumbent.score().value() != before) {
        usedAtNews = used;
        news.accept(this::result);
      }
    }
    if (isProven()) {
      saveOperations();
    }
    Undoing.run(workers.own(), incumbent, termination.grace());
  }

  /** Checks can be so dear that a proof would take all the time. The plan comes first. */
  private void prove(Optional<Bounder> bounder, long length, boolean stalled) {
    if (limits.isRepeatable()) {
      proofs.round(bounder, length, stalled, termination);
      return;
    }
    double began = termination.seconds();
    provingSeconds += annealedSeconds * (stalled ? PROVING_WHEN_STALLED : 1);
    if (provingSeconds > 0) {
      proofs.round(bounder, length, stalled, termination.within(provingSeconds));
      provingSeconds -= termination.seconds() - began;
    }
  }

  /** Of the time limit. With many islands, each has a short turn before any has a long one. */
  private double shareOf(int round) {
    return annealing.isZoned()
        ? Math.min(LONGEST_ROUND, FIRST_ZONED_ROUND * StrictMath.pow(1.22, round))
        : LONGEST_ROUND;
  }

  private long lengthOf(int round) {
    double first = 100 + 4.0 * judge.graph.edgeCount() / judge.blocks.anchors.length;
    return (long) Math.min(1e7, first * StrictMath.pow(1.5, round));
  }

  private void anneal(long length, double roundSeconds, Termination phase) {
    int runs = annealing.runsInRound();
    long left =
        limits.isRepeatable()
            ? (MOVES_PER_ITERATION * limits.iterations() - moves) / runs + 1
            : length;
    moves += runs * Math.min(length, Math.max(1, left));
    double seconds =
        Math.min(roundSeconds, phase.secondsLeft()) * Math.min(limits.threads(), runs) / runs;
    double began = termination.seconds();
    annealing.round(
        Math.min(length, Math.max(1, left)),
        limits.isRepeatable() ? Double.POSITIVE_INFINITY : seconds,
        phase);
    annealedSeconds = termination.seconds() - began;
  }

  /** No solution takes fewer than the relaxation's own, if that serves the same. */
  private void saveOperations() {
    BooleanSupplier done =
        () ->
            !judge.blocks.whole.loopsCanHelp()
                && incumbent.score().value() == relaxed.value()
                && incumbent.score().operations() <= relaxed.operations();
    Termination phase = limits.isRepeatable() ? termination : termination.within(SECONDS_SAVING);
    long length = 100 + 8L * judge.graph.edgeCount();
    if (done.getAsBoolean() || proofs.offerAllThatMeetTheBound(2 * length, phase)) {
      return;
    }
    for (int idle = 0; idle < IDLE_ROUNDS_SAVING && !done.getAsBoolean() && !phase.isUp(); idle++) {
      Score before = incumbent.score();
      anneal(length, SECONDS_SAVING / IDLE_ROUNDS_SAVING, phase);
      idle = incumbent.score().equals(before) ? idle : -1;
    }
  }

  private boolean isProven() {
    return acceptance.isMet(incumbent.score());
  }

  public Result result() {
    if (incumbent.score().value() > acceptance.bound) {
      throw new IllegalStateException(
          "a bound of "
              + acceptance.bound
              + " lies below a solution of "
              + incumbent.score().value());
    }
    return new Result(incumbent.switching(), incumbent.score().value(), acceptance.bound);
  }
}
