package org.skerry.solver.network.search;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.skerry.solver.network.Subgraph;
import org.skerry.solver.network.Switching;
import org.skerry.solver.network.bound.IslandEnumeration;
import org.skerry.solver.network.bound.IslandListing;
import org.skerry.solver.network.check.IslandCheck;
import org.skerry.solver.util.Budget;
import org.skerry.solver.util.Workers;

/** Lowers the bound by listing islands, and takes the solutions that it meets on the way. */
final class Proving {
  static final long STEPS_PER_MOVE = 3000;
  private static final long LISTING_STEPS = 10_000_000;

  // Shares of the time that is left.
  private static final double USUAL = 0.12;
  private static final double WHEN_STALLED = 0.4;

  private final Judge judge;
  private final Acceptance acceptance;
  private final Incumbent incumbent;
  private final Workers<Configuration> workers;
  private final Termination termination;
  private final boolean repeatable;
  private final Consumer<List<Subgraph>> taker;
  private final IslandEnumeration enumeration;

  Proving(
      Judge judge,
      Acceptance acceptance,
      Incumbent incumbent,
      Workers<Configuration> workers,
      Termination termination,
      Consumer<Switching> taker) {
    this.judge = judge;
    this.acceptance = acceptance;
    this.incumbent = incumbent;
    this.workers = workers;
    this.termination = termination;
    this.taker = islands -> taker.accept(Subgraph.switching(judge.blocks.whole, islands));
    repeatable = termination.limits().isRepeatable();
    enumeration =
        new IslandEnumeration(
            new IslandListing(
                judge.blocks, judge.demands, acceptance.mostOperations, judge::rulesOut),
            this::verdicts);
  }

  private List<IslandCheck.Verdict> verdicts(List<int[]> blocks, List<int[]> switches) {
    return workers.run(
        IntStream.range(0, blocks.size())
            .<Function<Configuration, IslandCheck.Verdict>>mapToObj(
                at -> state -> judge.of(blocks.get(at), switches.get(at)))
            .toList());
  }

  /** After a round of so many moves, which may have {@code stalled}. */
  void round(
      Optional<NetworkSearch.Bounder> bounder, long moves, boolean stalled, Termination phase) {

    if (stalled && bounder.isPresent()) {
      Budget budget =
          phase
              .within(USUAL * termination.secondsLeft())
              .budget(repeatable ? STEPS_PER_MOVE * moves : Long.MAX_VALUE);
      lower(bounder.get().lower(incumbent.score().value(), budget));
    }
    Budget budget = budget(moves, stalled, phase);
    if (isOpen() && (stalled || enumeration.isListed()) && enumeration.list(budget)) {
      lower(enumeration.ceiling(budget));
      descend(budget);
      enumeration
          .hopeful(incumbent.score().value(), termination.grace().budget(LISTING_STEPS / 5))
          .ifPresent(this::lower);
    }
  }

  private void lower(long bound) {
    acceptance.bound = Math.min(acceptance.bound, bound);
  }

  private boolean isOpen() {
    return !acceptance.isMet(incumbent.score());
  }

  /** Once all islands are listed and the annealer has found nothing new, a proof comes first. */
  private Budget budget(long moves, boolean stalled, Termination phase) {
    if (repeatable) {
      return termination.budget(STEPS_PER_MOVE * Math.max(moves, 100));
    }
    return stalled && enumeration.isListed()
        ? phase.within(WHEN_STALLED * termination.secondsLeft()).budget(Long.MAX_VALUE)
        : phase
            .within(USUAL * termination.secondsLeft())
            .budget(LISTING_STEPS + STEPS_PER_MOVE * moves);
  }

  /** Asks for ever less than the bound. Each answer of "there is none" lowers it. */
  private void descend(Budget budget) {
    for (boolean whole = true; whole && isOpen(); ) {
      long gap = acceptance.bound - incumbent.score().value();
      long[] least = {acceptance.bound + 1 - (gap < acceptance.bound / 500 ? gap : (gap + 2) / 3)};
      Deque<List<Subgraph>> found = new ArrayDeque<>();
      whole =
          enumeration.search(
              least[0],
              islands -> {
                found.push(islands);
                least[0] =
                    judge.blocks.whole.value(Subgraph.switching(judge.blocks.whole, islands)) + 1;
                return least[0];
              },
              budget);
      lower(whole ? least[0] - 1 : Long.MAX_VALUE);
      found.stream().limit(1).forEach(taker);
    }
  }

  /** Offers every solution that meets the bound, and returns whether it saw them all. */
  boolean offerAllThatMeetTheBound(long moves, Termination phase) {
    return enumeration.list(phase.budget(200 * Math.min(moves, 5000)))
        && enumeration.search(
            acceptance.bound,
            islands -> {
              taker.accept(islands);
              return acceptance.bound;
            },
            phase.budget(STEPS_PER_MOVE * moves));
  }
}
