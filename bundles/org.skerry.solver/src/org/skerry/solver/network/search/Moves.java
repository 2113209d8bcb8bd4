package org.skerry.solver.network.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.solver.network.Network;
import org.skerry.solver.network.check.IslandCheck;

/** Draws changes to some islands: growing, cutting, and exchanging a branch through a tie. */
final class Moves {
  private static final int CUTS_COMPARED = 6;

  private final Configuration state;
  private final Network graph;
  private final SplittableRandom random;
  private final List<Island> islands;
  private final int[] anchors;
  private final Function<Island, IslandCheck.Verdict> verdicts;
  private final boolean apart;
  private final Set<Integer> claimed = new HashSet<>();
  private final List<Integer> exits = new ArrayList<>();

  /** The island that the move has added most to so far, and the watts that it added. */
  private @Nullable Island burdened;

  private long added;

  /** Of these anchors, and what their islands had to spare. To add much more is of no use. */
  private final long supply;

  /**
   * It changes only these islands, which its caller keeps up to date, and starts only these
   * anchors.
   */
  Moves(
      Configuration state,
      List<Island> islands,
      int[] anchors,
      Function<Island, IslandCheck.Verdict> verdicts,
      SplittableRandom random) {
    this.state = state;
    this.islands = islands;
    this.anchors = anchors;
    this.verdicts = verdicts;
    this.random = random;
    graph = state.graph;
    supply =
        Arrays.stream(anchors).mapToLong(anchor -> -graph.node(anchor).demand()).sum()
            + islands.stream().mapToLong(island -> Math.max(0, -island.demand)).sum();
    apart = state.judge.blocks.keepsAnchorsApart;
  }

  /** For a {@link Fitting} to complete, so that it may be no change at all. */
  void drawStart() {
    int kind = islands.isEmpty() ? 0 : random.nextInt(6);
    if (kind < 2) {
      draw();
      return;
    }
    Island island = pick();
    if (kind == 2) {
      cut(island, (long) (supply * StrictMath.pow(0.01, random.nextDouble()) / 4));
    } else if (kind > 3 && islands.size() > 1) {
      close(island, block -> state.owner(block) != island && islands.contains(state.owner(block)));
    }
    state.touch(island.blocks[0]);
  }

  void draw() {
    claimed.clear();
    added = 0;
    burdened = null;
    int kind = random.nextInt(100);
    if (islands.isEmpty() || kind < 2) {
      startOrStop();
      return;
    }
    Island island = pick();
    if (kind < 16) {
      cut(island, verdicts.apply(island).excess());
    } else {
      close(island, block -> true);
      if (kind >= 75) {
        close(random.nextBoolean() ? island : pick(), block -> true);
      }
    }
    Island heavy = burdened;
    if (heavy != null && random.nextInt(5) < 3) {
      IslandCheck.Verdict verdict = verdicts.apply(heavy);
      long lacking = heavy.demand + verdict.overhead() + added;
      long shed = cut(heavy, lacking > 0 ? lacking : (long) (added * random.nextDouble()));
      if (random.nextInt(4) == 0) {
        cut(heavy, Math.max(0, lacking - shed));
      }
    }
  }

  /** One that fails is twice as likely. */
  private Island pick() {
    Island island = islands.get(random.nextInt(islands.size()));
    return verdicts.apply(island).holds() ? islands.get(random.nextInt(islands.size())) : island;
  }

  private void startOrStop() {
    int anchor = anchors[random.nextInt(anchors.length)];
    Island island = state.owner(anchor);
    if (island == null) {
      state.start(anchor);
      claimed.add(anchor);
      spread(anchor, stride(), graph.node(anchor).value());
    } else if (islands.contains(island)) {
      state.stop(island);
    }
  }

  /** Closes a switch from the island to a block that is wanted, which may be in it too. */
  private void close(Island island, IntPredicate wanted) {
    exits.clear();
    for (int block : island.blocks) {
      for (int arc = graph.firstArc(block); arc < graph.firstArc(block + 1); arc++) {
        if (!state.on[graph.edgeOf(arc)] && wanted.test(graph.target(arc))) {
          exits.add(graph.edgeOf(arc));
        }
      }
    }
    if (exits.isEmpty()) {
      return;
    }
    int index = exits.get(random.nextInt(exits.size()));
    Network.Edge edge = graph.edge(index);
    boolean outward =
        state.owner(edge.from()) == island
            && (state.owner(edge.to()) != island || random.nextBoolean());
    int far = outward ? edge.to() : edge.from();
    Island other = state.owner(far);
    added = burdened == island ? added : 0;
    burdened = island;
    if (other == null && mayTake(far)) {
      take(index, far);
      spread(far, random.nextInt(8) == 0 ? Integer.MAX_VALUE : stride(), graph.node(far).value());
    } else if (other != null && islands.contains(other)) {
      exchange(index, island, edge.other(far), other, state.place(far));
    }
  }

  /** How many blocks to take at once. On a large graph, small steps would never get there. */
  private int stride() {
    int doublings = Integer.SIZE - Integer.numberOfLeadingZeros(graph.nodeCount() / 8);
    return random.nextInt(1 << random.nextInt(Math.max(5, doublings)));
  }

  private boolean mayTake(int block) {
    return state.isFree(block) && !claimed.contains(block);
  }

  private void take(int edge, int block) {
    claimed.add(block);
    state.set(edge, true);
    added += graph.node(block).demand();
  }

  /**
   * Takes so many more dark blocks, mostly as they normally hang, and goes on until one has a
   * value.
   */
  private void spread(int from, int count, long valueSoFar) {
    exits.clear();
    long value = valueSoFar;
    boolean ties = random.nextInt(4) == 0;
    boolean deep = random.nextBoolean();
    for (int block = from, taken = 0;
        block >= 0 && (taken < count && added < supply || value == 0);
        taken++) {
      for (int arc = graph.firstArc(block); arc < graph.firstArc(block + 1); arc++) {
        if (ties || graph.edge(graph.edgeOf(arc)).kind() == Network.Kind.CLOSED) {
          exits.add(graph.edgeOf(arc));
        }
      }
      block = -1;
      while (block < 0 && !exits.isEmpty()) {
        Collections.swap(
            exits,
            exits.size() - 1 - random.nextInt(deep ? Math.min(2, exits.size()) : exits.size()),
            exits.size() - 1);
        int index = exits.remove(exits.size() - 1);
        Network.Edge edge = graph.edge(index);
        int next = claimed.contains(edge.from()) ? edge.to() : edge.from();
        if (mayTake(next)) {
          take(index, next);
          value += graph.node(next).value();
          block = next;
        }
      }
    }
  }

  /** Closes the tie, and opens a switch on the way from its far end to where that is fed from. */
  private void exchange(int tie, Island island, int near, Island other, int far) {
    state.set(tie, true);
    int spared = other == island ? state.place(near) : 0;
    int steps = 0;
    for (int at = far; at > spared || spared >= at + other.sizes[at]; at = other.up[at]) {
      steps++;
    }
    boolean mayStay = other == island ? graph.rules().meshed() : !apart;
    if (steps == 0 || mayStay && random.nextInt(3) == 0) {
      return;
    }
    int top = far;
    for (int step = random.nextInt(Math.min(steps, 1 << random.nextInt(7))); step > 0; step--) {
      top = other.up[top];
    }
    state.set(other.via[top], false);
    added += other == island ? 0 : other.demands[top];
    burdened = other == island && random.nextBoolean() ? null : island;
  }

  /** Opens a loop or cuts a subtree off, of about so many watts if it can. Returns its watts. */
  private long cut(Island island, long wanted) {
    if (island.chords.length > 0 && random.nextBoolean()) {
      state.set(island.chords[random.nextInt(island.chords.length)], false);
    } else if (island.blocks.length > 1) {
      int top = cheapCut(island, wanted, verdicts.apply(island), state.judge, random);
      state.set(island.via[top], false);
      return island.demands[top];
    }
    return 0;
  }

  /** Of a few places drawn, the one that sheds what is wanted at the least loss of value. */
  static int cheapCut(
      Island island,
      long wanted,
      IslandCheck.Verdict verdict,
      Judge judge,
      SplittableRandom random) {
    int best = -1;
    double leastLoss = Double.POSITIVE_INFINITY;
    int near = nearCulprit(island, verdict, judge, random);
    for (int tries = 1 + random.nextInt(CUTS_COMPARED); tries > 0; tries--) {
      int top = near + random.nextInt(island.sizes[near]);
      top = top == 0 ? 1 + random.nextInt(island.blocks.length - 1) : top;
      while (island.sizes[top] > 1 && island.demands[top] > wanted && random.nextInt(8) > 0) {
        int below = top + 1 + random.nextInt(island.sizes[top] - 1);
        while (island.up[below] != top) {
          below = island.up[below];
        }
        top = below;
      }
      while (island.up[top] > 0
          && island.demands[top] < Math.max(1, wanted)
          && random.nextInt(island.demands[top] == 0 ? 16 : 4) > 0) {
        top = island.up[top];
      }
      double loss =
          (1.0 + island.values[top])
              / Math.pow(Math.max(1, Math.min(island.demands[top], wanted)), 1.2);
      if (loss < leastLoss) {
        leastLoss = loss;
        best = top;
      }
    }
    return best;
  }

  /** A place at or somewhat above where the island fails, or else the root. */
  private static int nearCulprit(
      Island island, IslandCheck.Verdict verdict, Judge judge, SplittableRandom random) {
    int[] culprits = verdict.culprits();
    int place =
        culprits.length == 0
            ? 0
            : Math.max(
                0, island.placeOf(judge.blocks.of(culprits[random.nextInt(culprits.length)])));
    for (int steps = random.nextInt(1 << random.nextInt(6)); steps > 0 && place > 0; steps--) {
      place = island.up[place];
    }
    return place;
  }
}
