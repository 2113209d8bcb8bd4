package org.skerry.solver.network.search;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.skerry.solver.network.check.IslandCheck;

/**
 * One run of simulated annealing on a few islands, with the checks in its loop. An island may fail
 * on the way: its excess is a penalty, whose weight rises while any fails and falls while none
 * does. So is an operation beyond the cap. The best state in which all hold is kept.
 */
final class IslandAnnealer {
  /**
   * Of the overhead of the islands that a move replaces, the share that those it makes surely have.
   */
  private static final double SURE_OVERHEAD = 0.6;

  private final Configuration state;
  private final Judge judge;
  private final Acceptance acceptance;
  private final SplittableRandom random;
  private final Fitting fitting;
  private final List<Island> islands = new ArrayList<>();
  private final Map<Island, IslandCheck.Verdict> verdicts = new IdentityHashMap<>();
  private Score score;
  private long excess;

  /** With the state as it stands, which has this score. */
  IslandAnnealer(Configuration state, Score score, Acceptance acceptance, SplittableRandom random) {
    this.state = state;
    this.score = score;
    this.acceptance = acceptance;
    this.random = random;
    judge = state.judge;
    fitting = new Fitting(state, random);
  }

  /**
   * @param fitted the share of moves that a {@link Fitting} completes
   * @param enough the value at which it stops
   * @param progress from 0 to 1, given the moves made
   * @return the best islands that these came to, with the score of the whole, if any held
   */
  Optional<Map.Entry<List<Island>, Score>> run(
      List<Island> zone, int[] anchors, double fitted, long enough, IntToDoubleFunction progress) {
    zone.forEach(island -> enter(island, judge.of(island, 0)));
    Moves moves = new Moves(state, islands, anchors, this::verdict, random);

    Optional<Map.Entry<List<Island>, Score>> best = Optional.empty();
    // Each run has its own idea of heat and of prices, so that some suit whatever is in the way.
    double typical = acceptance.sampleValue(random);
    double hottest = typical * logUniform(0.02, 0.8);
    double price = price(typical);
    double coldest = Math.min(hottest / 8, Math.max(price / 4, typical / 300));
    double leastWeight = acceptance.valuePerWatt() * logUniform(0.5, 3);
    double weight = leastWeight;
    double pace = logUniform(0.002, 0.05);
    double toll = typical;
    long aim = aim();

    for (int move = 0; ; move++) {
      long over = Math.max(0, score.switched() - aim);
      if (holds() && (best.isEmpty() || acceptance.beats(score, best.get().getValue()))) {
        best = Optional.of(Map.entry(List.copyOf(islands), score));
      }
      double done = progress.applyAsDouble(move);
      if (done >= 1 || holds() && score.value() >= enough) {
        return best;
      }
      weight = adapted(weight, leastWeight, excess > 0 ? pace : -pace);
      toll = adapted(toll, coldest, over > 0 ? pace : -pace);
      draw(moves, fitted);
      double heat = hottest * StrictMath.pow(coldest / hottest, done);
      double allowance = -heat * StrictMath.log(1 - random.nextDouble());
      Optional<Configuration.Proposal> proposal = state.propose();
      if (proposal.isPresent()) {
        Score change = proposal.get().change();
        long further = Math.max(0, score.plus(change).switched() - aim) - over;
        double gain = change.value() - price * change.operations() - toll * further;
        decide(proposal.get(), (gain + allowance) / weight);
      }
      state.reject();
    }
  }

  private boolean holds() {
    return excess + acceptance.beyondCap(score) == 0;
  }

  private void draw(Moves moves, double fitted) {
    if (random.nextDouble() < fitted) {
      moves.drawStart();
      fitting.fit(this::overhead);
    } else {
      moves.draw();
    }
  }

  private double price(double typical) {
    double share = acceptance.isMet(score) ? logUniform(0.05, 0.6) : logUniform(1e-5, 0.03);
    return Math.max(acceptance.price(), typical * share);
  }

  /** The cap; but some runs try to do with fewer operations than there are. */
  private long aim() {
    boolean frugal = random.nextInt(acceptance.isMet(score) ? 2 : 5) == 0;
    long fewer = Math.max(0, score.switched() - 1 - random.nextInt(3));
    return Math.min(acceptance.mostOperations, frugal ? fewer : Long.MAX_VALUE);
  }

  private static double adapted(double weight, double least, double growth) {
    return Math.max(least, Math.min(1e18, weight * (1 + growth)));
  }

  private IslandCheck.Verdict verdict(Island island) {
    return Objects.requireNonNull(verdicts.get(island));
  }

  /** That of the island which has its anchor now. */
  private long overhead(Island made) {
    Island before = state.owner(made.blocks[0]);
    return before == null ? 0 : verdict(before).overhead();
  }

  private double logUniform(double least, double most) {
    return least * StrictMath.pow(most / least, random.nextDouble());
  }

  /** Most moves are refused on their value and their watts, before any check is asked. */
  private void decide(Configuration.Proposal proposal, double affordableExcess) {
    double room = affordableExcess;
    long overhead = Long.MAX_VALUE;
    for (Island island : proposal.gone()) {
      IslandCheck.Verdict verdict = verdict(island);
      room += verdict.excess();
      overhead = Math.min(overhead, verdict.overhead());
    }
    overhead = proposal.gone().isEmpty() ? 0 : overhead;
    double expected = 0;
    for (Island island : proposal.made()) {
      expected +=
          Math.max(0, island.demand + (island.blocks.length > 2 ? SURE_OVERHEAD * overhead : 0));
    }
    List<IslandCheck.Verdict> found = new ArrayList<>(2);
    for (int at = 0;
        at < proposal.made().size() && room >= 0 && (at > 0 || expected <= room);
        at++) {
      found.add(judge.of(proposal.made().get(at), overhead));
      room -= found.get(at).excess();
    }
    if (room >= 0 && found.size() == proposal.made().size()) {
      proposal.gone().forEach(this::leave);
      IntStream.range(0, found.size()).forEach(at -> enter(proposal.made().get(at), found.get(at)));
      score = score.plus(proposal.change());
      state.accept(proposal);
    }
  }

  private void enter(Island island, IslandCheck.Verdict verdict) {
    islands.add(island);
    verdicts.put(island, verdict);
    excess += verdict.excess();
  }

  private void leave(Island island) {
    islands.remove(island);
    excess -= Objects.requireNonNull(verdicts.remove(island)).excess();
  }
}
