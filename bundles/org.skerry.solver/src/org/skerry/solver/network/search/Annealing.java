package org.skerry.solver.network.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.skerry.solver.util.Shuffle;
import org.skerry.solver.util.Workers;

/**
 * Rounds of annealing runs. Each run has a zone of neighbouring islands and a seed of its own, and
 * their results are taken in a fixed order, so that the outcome does not depend on the threads.
 */
final class Annealing {
  /** With no more anchors than this, a zone may hold them all. */
  private static final int FEW_ANCHORS = 10;

  private record Run(List<Island> before, List<Island> after, Score score) {}

  private final Judge judge;
  private final Acceptance acceptance;
  private final Incumbent incumbent;
  private final Workers<Configuration> workers;
  private final SplittableRandom random;
  private final Deque<Integer> waiting = new ArrayDeque<>();

  /** Islands that would be better if they held, from which a run may start. */
  List<Island> ideal = List.of();

  Annealing(
      Judge judge,
      Acceptance acceptance,
      Incumbent incumbent,
      Workers<Configuration> workers,
      SplittableRandom random) {
    this.judge = judge;
    this.acceptance = acceptance;
    this.incumbent = incumbent;
    this.workers = workers;
    this.random = random;
  }

  int runsInRound() {
    return 2 * Math.max(1, judge.blocks.anchors.length / FEW_ANCHORS);
  }

  /** Each run ends after so many moves or seconds. */
  void round(long moves, double seconds, Termination termination) {
    List<Function<Configuration, Optional<Run>>> runs = new ArrayList<>();
    for (int count = runsInRound(); count > 0; count--) {
      if (waiting.isEmpty()) {
        refill();
      }
      int anchor = waiting.remove();
      SplittableRandom own = random.split();
      runs.add(
          state ->
              termination.isOver()
                  ? Optional.empty()
                  : run(state, anchor, own, progress(moves, seconds, termination)));
    }
    List<Run> done = new ArrayList<>(workers.run(runs).stream().flatMap(Optional::stream).toList());
    done.sort(
        Comparator.comparingDouble(
            run -> acceptance.price() * run.score.operations() - run.score.value()));
    done.forEach(run -> incumbent.offer(run.before, run.after));
  }

  /** Of many anchors, those with little to spare are mostly passed over. */
  private void refill() {
    int[] anchors = judge.blocks.anchors;
    double mean = Arrays.stream(anchors).mapToDouble(this::spare).average().orElse(0);
    for (int at : Shuffle.of(anchors.length, new Random(random.nextLong()))) {
      if (!isZoned()
          || waiting.isEmpty()
          || spare(anchors[at]) >= mean * random.nextDouble(-0.1, 1.5)) {
        waiting.add(anchors[at]);
      }
    }
  }

  private double spare(int anchor) {
    Island island = incumbent.owner(anchor);
    return Math.max(0, -(island == null ? judge.graph.node(anchor).demand() : island.demand));
  }

  /** Whether a round is on a small part of the islands. */
  boolean isZoned() {
    return runsInRound() > 2;
  }

  private static IntToDoubleFunction progress(long moves, double seconds, Termination termination) {
    double began = termination.seconds();
    return made ->
        termination.isOver()
            ? 1
            : Math.max((double) made / moves, (termination.seconds() - began) / seconds);
  }

  private Optional<Run> run(
      Configuration state, int first, SplittableRandom own, IntToDoubleFunction progress) {
    int all = judge.blocks.anchors.length;
    boolean whole = all <= FEW_ANCHORS && own.nextInt(3) == 0 || all == 1;
    boolean afresh = whole && !ideal.isEmpty() && own.nextInt(3) == 0;
    state.reset(afresh ? ideal : incumbent.islands());
    int[] anchors = whole ? judge.blocks.anchors : nearest(first, zoneSize(own), state, own);
    List<Island> zone = new ArrayList<>();
    for (int anchor : anchors) {
      Island island = state.owner(anchor);
      if (island != null && !zone.contains(island)) {
        zone.add(island);
      }
    }
    // Once the bound is met only operations are left to save, which other prices and moves suit.
    boolean saving = acceptance.isMet(incumbent.score());
    double fitted = saving ? 0 : fittedShare(zone, own);
    return new IslandAnnealer(
            state, afresh ? incumbent.scoreOf(ideal) : incumbent.score(), acceptance, own)
        .run(zone, anchors, fitted, saving ? Long.MAX_VALUE : acceptance.bound, progress)
        .map(best -> new Run(afresh ? incumbent.islands() : zone, best.getKey(), best.getValue()));
  }

  /** The main grid mostly has room for all, so that fitting would only overload it. */
  private double fittedShare(List<Island> zone, SplittableRandom own) {
    if (zone.stream().anyMatch(island -> island.grids > 0)) {
      return 0;
    }
    return isZoned() ? own.nextDouble(0.9, 1) : own.nextDouble(0.8);
  }

  /** When each island has few turns, none is spent on one alone, or spread over many. */
  private int zoneSize(SplittableRandom own) {
    return isZoned() ? own.nextInt(2, 4) : own.nextInt(1, 5);
  }

  /**
   * This anchor, and one of each of the first islands or dark anchors that a random spread meets.
   */
  private int[] nearest(int first, int count, Configuration state, SplittableRandom own) {
    Set<Integer> found = new LinkedHashSet<>();
    BitSet seen = new BitSet();
    List<Integer> border = new ArrayList<>(List.of(first));
    while (found.size() < count && !border.isEmpty()) {
      Collections.swap(border, own.nextInt(border.size()), border.size() - 1);
      int block = border.remove(border.size() - 1);
      Island island = state.owner(block);
      if (island != null || judge.graph.node(block).role().leads()) {
        found.add(island == null ? block : island.blocks[0]);
      }
      for (int arc = judge.graph.firstArc(block); arc < judge.graph.firstArc(block + 1); arc++) {
        int next = judge.graph.target(arc);
        if (!seen.get(next)) {
          seen.set(next);
          border.add(next);
        }
      }
    }
    return found.stream().mapToInt(anchor -> anchor).toArray();
  }
}
