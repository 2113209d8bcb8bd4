package org.skerry.solver.network.forest;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.skerry.solver.network.Network;
import org.skerry.solver.network.Switching;
import org.skerry.solver.util.Budget;
import org.skerry.solver.util.DisjointSets;

/**
 * Annealing on one connected network. A move draws a patch and a forest over it, and solves that
 * with the {@link ForestProgram}. It keeps the best switching seen.
 */
public final class ForestAnnealer {
  private static final int WIDTH = 48;
  private static final int WIDE = 256;

  /** The first temperature as a share of a typical node's value, and the noise on values then. */
  private static final double HEAT = 0.3;

  private static final double NOISE = 0.1;

  private final Network network;

  private final long typicalValue;
  private final SplittableRandom random;
  private final Patch patch;
  private final ForestProgram program;
  private final Neighbourhood neighbourhood;
  private final Switching trial;
  private Switching today;
  private Score score;
  private Switching best;
  private Score bestScore;

  private record Score(long value, long operations) {
    boolean beats(Score other) {
      return value > other.value || value == other.value && operations < other.operations;
    }
  }

  public ForestAnnealer(Network network, long seed) {
    this.network = network;
    typicalValue = network.typicalValue();
    random = new SplittableRandom(seed);
    patch = new Patch(network);
    program = new ForestProgram(patch);
    neighbourhood = new Neighbourhood(patch, random);
    trial = Switching.dark(network);
    today = Switching.dark(network);
    best = today.copy();
    score = scoreOf(today);
    bestScore = score;
  }

  public Switching best() {
    return best;
  }

  public long value() {
    return bestScore.value();
  }

  private Score scoreOf(Switching switching) {
    return new Score(network.value(switching), network.operations(switching));
  }

  /** Takes a switching that holds, if it is better. */
  public void offer(Switching switching) {
    Switching copy = switching.copy();
    closeLoops(copy, IntStream.range(0, network.edgeCount()).toArray());
    if (scoreOf(copy).beats(bestScore)) {
      best = copy;
      bestScore = scoreOf(copy);
    }
  }

  /** The best on a forest that holds these islands, which need not keep the rules. */
  public void solveAround(Switching islands, Budget budget) {
    patch.fill();
    neighbourhood.spanFaithfully(patch.edges(), islands);
    patch.chargeOpenings(islands);
    int width = network.nodeCount() > 20 * WIDE ? WIDTH : WIDE;
    // Thinning can lose what an exact run keeps, so nothing is asked of the result.
    if (program.solve(Long.MIN_VALUE / 4, width, budget)) {
      program.writeTo(trial);
      offer(trial);
    }
  }

  /** Cools from a random heat to none. Returns the moves made. */
  public int anneal(int moves, long enough, Budget budget) {
    restart();
    double warmth = StrictMath.pow(0.01, random.nextDouble());
    int made = 0;
    while (made < moves && value() < enough && budget.left() > 0) {
      double left = warmth * Math.max(0, 1 - 1.25 * made++ / moves);
      neighbourhood.draw(today);
      int[] edges = patch.edges();
      neighbourhood.spanAtRandom(edges, today);
      move(
          edges,
          (long) (-HEAT * typicalValue * left * StrictMath.log(1 - random.nextDouble())),
          NOISE * left,
          budget);
    }
    return made;
  }

  /** Saves operations, until so many moves in a row have found nothing. */
  public void tidy(int patience, Budget budget) {
    restart();
    patch.fill();
    pinLoads();
    int[] all = patch.edges();
    neighbourhood.spanFaithfully(all, today);
    move(all, 0, 0, new Budget(Long.MAX_VALUE, () -> false));
    // Among equals the program leaves dark what serves nothing.
    best = today.copy();
    boolean servesAll =
        IntStream.range(0, network.nodeCount())
            .allMatch(node -> best.live()[node] || network.node(node).value() == 0);
    long fewest = servesAll ? network.leastOperationsToServeAll() : 0;
    for (int idle = 0;
        idle < patience && bestScore.operations() > fewest && budget.left() > 0;
        idle++) {
      Score before = bestScore;
      neighbourhood.draw(today);
      int[] edges = patch.edges();
      neighbourhood.spanAtRandom(edges, today);
      if (random.nextInt(3) == 0) {
        pinLoads();
      }
      move(edges, 0, 0, budget);
      idle = bestScore.beats(before) ? 0 : idle;
    }
  }

  private void restart() {
    today = best.copy();
    score = bestScore;
    System.arraycopy(today.live(), 0, trial.live(), 0, network.nodeCount());
    System.arraycopy(today.on(), 0, trial.on(), 0, network.edgeCount());
  }

  /** The same loads stay served, which keeps the fronts small and the program exact. */
  private void pinLoads() {
    for (int at = 0; at < patch.size; at++) {
      int node = patch.nodes[at];
      if (network.node(node).value() > 0) {
        patch.pin[node] = today.live()[node] ? Patch.Pin.LIVE : Patch.Pin.DARK;
      }
    }
  }

  private void move(int[] edges, long allowance, double noise, Budget budget) {
    patch.chargeOpenings(today);
    long wanted = -allowance;
    for (int at = 0; at < patch.size; at++) {
      int node = patch.nodes[at];
      if (noise > 0 && patch.pin[node] == Patch.Pin.FREE) {
        patch.value[node] +=
            (long)
                (Math.min(patch.value[node], 10 * typicalValue)
                    * noise
                    * (2 * random.nextDouble() - 1));
      }
      wanted += today.live()[node] ? patch.value[node] : 0;
    }
    Score before = localScore(today, edges);
    budget.spend(40L * edges.length);
    if (!program.solve(wanted, WIDTH, budget)) {
      return;
    }
    program.writeTo(trial);
    closeLoops(trial, edges);
    Score after = localScore(trial, edges);
    if (noise > 0 && after.value() >= before.value() - allowance - typicalValue * noise
        || !before.beats(after)) {
      copyPatch(trial, today, edges);
      score =
          new Score(
              score.value() + after.value() - before.value(),
              score.operations() + after.operations() - before.operations());
      if (score.beats(bestScore)) {
        best = today.copy();
        bestScore = score;
      }
    } else {
      copyPatch(today, trial, edges);
    }
  }

  /** Where islands may be meshed, a closed edge inside one need not open. */
  private void closeLoops(Switching switching, int[] edges) {
    if (network.rules().meshed()) {
      DisjointSets islands = switching.islands(network);
      for (int index : edges) {
        Network.Edge edge = network.edge(index);
        switching.on()[index] |=
            edge.kind() == Network.Kind.CLOSED
                && edge.rating() != Network.UNUSABLE
                && switching.live()[edge.from()]
                && islands.find(edge.from()) == islands.find(edge.to());
      }
    }
  }

  private Score localScore(Switching switching, int[] edges) {
    long value = 0;
    long operations = 0;
    for (int at = 0; at < patch.size; at++) {
      Network.Node node = network.node(patch.nodes[at]);
      if (switching.live()[patch.nodes[at]]) {
        value += node.value();
      } else if (node.role() == Network.Role.GRID) {
        operations += Network.GRID_OFF_OPERATIONS;
      }
    }
    for (int edge : edges) {
      operations += network.operationsAt(edge, switching);
    }
    return new Score(value, operations);
  }

  private void copyPatch(Switching from, Switching to, int[] edges) {
    for (int at = 0; at < patch.size; at++) {
      to.live()[patch.nodes[at]] = from.live()[patch.nodes[at]];
    }
    for (int edge : edges) {
      to.on()[edge] = from.on()[edge];
    }
  }
}
