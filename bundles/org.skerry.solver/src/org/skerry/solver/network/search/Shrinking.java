package org.skerry.solver.network.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.skerry.solver.network.check.IslandCheck;

/** Cuts an island back until it holds. That always ends, since a dark island cannot fail. */
final class Shrinking {
  private static final int CUTS_TRIED = 3;

  /** After so many steps, and once time is up, each cut is larger than the last. */
  private static final int CAREFUL_STEPS = 25;

  /** A cut may at first cost so many times the share of the load that has to go. */
  private static final double FIRST_TOLERANCE = 4;

  /** Beyond this, a cut is made even if none helps. */
  private static final double MOST_TOLERANCE = 100;

  private final Judge judge;
  private final SplittableRandom random;
  private final Termination termination;
  private Island island;
  private IslandCheck.Verdict verdict;
  private double haste = 1;
  private double tolerance = FIRST_TOLERANCE;

  Shrinking(Island start, Judge judge, SplittableRandom random, Termination termination) {
    this.judge = judge;
    this.random = random;
    this.termination = termination;
    island = start;
    verdict = judge.of(start, 0);
  }

  Optional<Island> untilItHolds(BooleanSupplier tooLate) {
    for (int step = 0;
        !verdict.holds()
            && island.blocks.length + island.chords.length > 1
            && !tooLate.getAsBoolean();
        step++) {
      haste *= step > CAREFUL_STEPS || termination.isOver() ? 1.5 : 1;
      cut();
    }
    return verdict.holds() && island.keepsRules && island.isWanted()
        ? Optional.of(island)
        : Optional.empty();
  }

  /** A drastic cut is taken only once milder ones have failed to help. */
  private void cut() {
    double load =
        1
            + Arrays.stream(island.blocks)
                .mapToDouble(block -> Math.max(0, judge.graph.node(block).demand()))
                .sum();
    double mostLoss = tolerance * haste * (0.01 + verdict.excess() / load) * (1 + island.value());
    Island best = island;
    double bestRelief = Double.NEGATIVE_INFINITY;
    for (Island smaller : cuts((long) (haste * verdict.excess()))) {
      double loss = 1.0 + island.value() - smaller.value();
      if (loss <= mostLoss && !(bestRelief > 0 && termination.isOver())) {
        double gain = verdict.excess() - judge.of(smaller, verdict.overhead()).excess();
        double relief = gain > 0 ? gain / loss : -loss;
        best = relief > bestRelief ? smaller : best;
        bestRelief = Math.max(bestRelief, relief);
      }
    }
    tolerance *= bestRelief > 0 ? 1 : 1.3;
    if (bestRelief > 0 || tolerance * haste > MOST_TOLERANCE) {
      island = best;
      verdict = judge.of(island, verdict.overhead());
    }
  }

  private List<Island> cuts(long wanted) {
    List<Island> cuts = new ArrayList<>();
    if (island.chords.length > 0) {
      cuts.add(island.withoutChord(judge, island.chords[random.nextInt(island.chords.length)]));
    }

    Room room = new Room(judge, island, verdict.overhead(), random);
    room.lack(wanted);
    BitSet surplus = room.trim(random);
    if (!surplus.isEmpty()) {
      cuts.add(
          island.without(
              judge, surplus.stream().filter(place -> !surplus.get(island.up[place])).toArray()));
    }
    for (int cut = 0; cut < CUTS_TRIED && island.blocks.length > 1; cut++) {
      cuts.add(island.without(judge, Moves.cheapCut(island, wanted, verdict, judge, random)));
    }
    int[] culprits =
        Arrays.stream(verdict.culprits())
            .map(node -> island.placeOf(judge.blocks.of(node)))
            .filter(place -> place > 0)
            .toArray();
    if (culprits.length > 0) {
      cuts.add(island.without(judge, culprits));
    }
    return cuts;
  }
}
