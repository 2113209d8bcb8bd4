package org.skerry.solver.network.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.skerry.solver.network.check.IslandCheck;

/** Cuts an island back until it holds. That always ends, since a dark island cannot fail. */
final class Shrinking {
  private static final int CUTS_TRIED = 3;

  /** After so many steps, and once time is up, each cut is larger than the last. */
  private static final int CAREFUL_STEPS = 25;

  private Shrinking() {}

  static Optional<Island> untilItHolds(
      Island start, Judge judge, SplittableRandom random, Termination termination) {
    Island island = start;
    IslandCheck.Verdict verdict = judge.of(island, 0);
    double haste = 1;
    for (int step = 0;
        !verdict.holds() && island.blocks.length + island.chords.length > 1;
        step++) {
      boolean hurried = step > CAREFUL_STEPS || termination.isOver();
      haste *= hurried ? 1.5 : 1;
      Island best = island;
      double bestRelief = Double.NEGATIVE_INFINITY;
      for (Island smaller :
          cuts(
              island,
              verdict,
              (long) (haste * verdict.excess()),
              hurried ? 1 : CUTS_TRIED,
              judge,
              random)) {
        double relief =
            (verdict.excess() - judge.of(smaller, verdict.overhead()).excess())
                / (1.0 + island.value() - smaller.value());
        if (relief > bestRelief) {
          best = smaller;
          bestRelief = relief;
        }
      }
      island = best;
      verdict = judge.of(island, verdict.overhead());
    }
    return verdict.holds() && island.keepsRules && island.isWanted()
        ? Optional.of(island)
        : Optional.empty();
  }

  private static List<Island> cuts(
      Island island,
      IslandCheck.Verdict verdict,
      long wanted,
      int count,
      Judge judge,
      SplittableRandom random) {
    List<Island> cuts = new ArrayList<>();
    if (island.chords.length > 0) {
      cuts.add(island.withoutChord(judge, island.chords[random.nextInt(island.chords.length)]));
    }
    BitSet surplus = new Room(judge, island, verdict.overhead(), random).trim(random);
    if (!surplus.isEmpty()) {
      cuts.add(
          island.without(
              judge, surplus.stream().filter(place -> !surplus.get(island.up[place])).toArray()));
    }
    int[] culprits =
        Arrays.stream(verdict.culprits())
            .map(node -> island.placeOf(judge.blocks.of(node)))
            .filter(place -> place > 0)
            .toArray();
    if (culprits.length > 0) {
      cuts.add(island.without(judge, culprits));
    }
    for (int cut = 0; cut < count && island.blocks.length > 1; cut++) {
      cuts.add(island.without(judge, Moves.cheapCut(island, wanted, verdict, judge, random)));
    }
    return cuts;
  }
}
