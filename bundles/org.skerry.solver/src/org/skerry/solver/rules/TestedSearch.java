package org.skerry.solver.rules;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.skerry.solver.util.Budget;

/**
 * Finds islands that pass a test which no sum of watts can express, such as lasting through a
 * night. The network gives the shape, the rules and the values; its demands only guide the search.
 */
public final class TestedSearch {
  private static final int TRIES = 30;
  private static final int FIRST_MOVES = 100;
  private static final double HEAT = 0.5;

  private final Blocks blocks;
  private final Predicate<Isle> test;
  private final SplittableRandom random;
  private Scored best;

  private record Scored(Grove grove, long value, long operations) {
    boolean beats(Scored other) {
      return value > other.value || value == other.value && operations < other.operations;
    }
  }

  public TestedSearch(Network network, Predicate<Isle> test, long seed) {
    this.test = test;
    blocks = new Blocks(network);
    random = new SplittableRandom(seed);
    best = score(new Grove(blocks, test, Switching.dark(network)));
  }

  public Switching best() {
    return Isle.switching(blocks.whole, best.grove().isles());
  }

  public long value() {
    return best.value();
  }

  private Scored score(Grove grove) {
    Switching switching = grove.switching();
    return new Scored(grove, blocks.graph.value(switching), blocks.graph.operations(switching));
  }

  /**
   * Shrinks these islands until they pass, whatever the time, and keeps them if they are better.
   */
  public void offer(Switching islands) {
    Grove grove = new Grove(blocks, test, islands);
    for (int top : grove.roots()) {
      Grove other = grove.copy();

      grove.mend(top, true);
      if (grove.value(top) < other.value(top)) {
        other.mend(top, false);
        grove = other.value(top) > grove.value(top) ? other : grove;
      }
    }
    keep(score(grove));
  }

  private void keep(Scored found) {
    best = found.beats(best) ? found : best;
  }

  /**
   * Tries every island of a small network. Returns whether the best is then proven.
   *
   * @param relaxations networks of the same shape, in which every island that passes balances
   */
  public boolean tryAll(List<Network> relaxations, Budget budget) {
    EveryIsle all = new EveryIsle(blocks, relaxations, test, budget);
    boolean complete = all.solve(value());
    offer(Isle.switching(blocks.whole, all.best()));
    // It lists no island that closes a further tie for a rating's sake.
    boolean hasTies =
        IntStream.range(0, blocks.graph.edgeCount())
            .anyMatch(edge -> blocks.graph.edge(edge).kind() == Network.Kind.OPEN);
    return complete && !(hasTies && Meshing.suits(blocks.whole));
  }

  /** Anneals in ever longer runs. Once it has enough, it only saves operations, briefly. */
  public void improve(long mostMoves, long enough, BooleanSupplier stop) {
    long typical = blocks.graph.typicalValue();
    long left = blocks.anchors.length == 0 ? 0 : mostMoves;
    for (int moves = FIRST_MOVES, idle = 0;
        left > 0 && idle < 5 && !stop.getAsBoolean();
        moves += moves / 2) {
      Scored before = best;
      Scored today = best;
      double warmth =
          value() >= enough || moves == FIRST_MOVES ? 0 : HEAT * typical * random.nextDouble();
      for (int move = 0; move < moves && left-- > 0 && !stop.getAsBoolean(); move++) {
        Scored next = score(changed(today.grove(), stop));
        double allowance =
            -warmth
                * Math.max(0, 1 - 1.25 * move / moves)
                * StrictMath.log(1 - random.nextDouble());
        today = !today.beats(next) || today.value() - next.value() < allowance ? next : today;
        keep(today);
      }
      idle =
          best != before ? 0 : idle + (value() >= enough ? 5 : blocks.size() < moves / 10 ? 1 : 0);
    }
  }

  /** Cuts a little from one island and perhaps from a neighbour, and lets both grow again. */
  private Grove changed(Grove today, BooleanSupplier stop) {
    Grove grove = today.copy();
    int anchor = blocks.anchors[random.nextInt(blocks.anchors.length)];
    if (grove.isDark(anchor)) {
      grove.plant(anchor);
    }
    int top = grove.rootOf(anchor);
    for (int cuts = random.nextInt(3); cuts > 0; cuts--) {
      cutSomewhere(grove, top);
    }
    int rival = random.nextBoolean() ? cutNeighbour(grove, top) : top;
    boolean growing = random.nextInt(8) > 0;
    for (int each : top == rival ? new int[] {top} : new int[] {top, rival}) {
      if (grove.isDark(each)) {
        grove.plant(each);
      }
      if (grove.rootOf(each) == each) {
        grove.grow(each, growing ? TRIES : 0, random, stop);
        grove.mend(each);
      }
    }
    return grove;
  }

  private void cutSomewhere(Grove grove, int top) {
    int[] members = grove.members(top);
    int block = members[random.nextInt(members.length)];
    for (int[] below = grove.children(block);
        below.length > 0 && (block == top || random.nextInt(4) > 0);
        below = grove.children(block)) {
      block = below[random.nextInt(below.length)];
    }
    if (block != top) {
      grove.cut(block);
    }
  }

  /** Returns the root of the island that it cut from, or its own when it touches none. */
  private int cutNeighbour(Grove grove, int top) {
    int[] beside =
        Arrays.stream(grove.members(top))
            .flatMap(
                block ->
                    Arrays.stream(grove.edges(block))
                        .map(edge -> blocks.graph.edge(edge).other(block)))
            .filter(block -> !grove.isDark(block) && grove.rootOf(block) != top)
            .toArray();
    if (beside.length == 0) {
      return top;
    }
    int block = beside[random.nextInt(beside.length)];
    int rival = grove.rootOf(block);
    grove.cut(random.nextInt(6) == 0 ? rival : block);
    return rival;
  }
}
