package org.skerry.solver.network.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import org.skerry.solver.network.Network;

/**
 * Completes a move: trims each island that it makes to its {@link Room}, and fills what is left
 * with dark load. One check then does the work of dozens.
 */
final class Fitting {
  /** So many blocks beyond the exits may be seen in a row with nothing taken. */
  private static final int PATIENCE = 50;

  private static final int TAKEN = -1;

  private final Configuration state;
  private final Network graph;
  private final SplittableRandom random;

  /** By block: the turn in which it was seen, and the switch that leads to it. */
  private final int[] seen;

  private final int[] via;
  private int turn;

  /** The arcs that are left to follow. */
  private int[] exits = new int[64];

  private int exitCount;

  Fitting(Configuration state, SplittableRandom random) {
    this.state = state;
    this.random = random;
    graph = state.graph;
    seen = new int[graph.nodeCount()];
    via = new int[graph.nodeCount()];
  }

  /** Adds to the change that is being tried. */
  void fit(ToLongFunction<Island> overhead) {
    turn++;
    for (Island island : state.made()) {
      Room room = new Room(state.judge, island, overhead.applyAsLong(island), random);
      BitSet gone = room.trim(random);
      room.narrow(random.nextInt(4) > 0 ? 1 : StrictMath.pow(0.03, random.nextDouble()));
      boolean ties = random.nextInt(4) == 0;
      exitCount = 0;
      for (int place = 0; place < island.blocks.length; place++) {
        if (!gone.get(place)) {
          addExits(island.blocks[place], ties);
        } else if (!gone.get(island.up[place])) {
          state.set(island.via[place], false);
        }
      }
      fill(room, ties);
    }
  }

  private void addExits(int block, boolean ties) {
    for (int arc = graph.firstArc(block); arc < graph.firstArc(block + 1); arc++) {
      if (isFree(graph.target(arc))
          && (ties || graph.edge(graph.edgeOf(arc)).kind() == Network.Kind.CLOSED)) {
        exits = exitCount < exits.length ? exits : Arrays.copyOf(exits, 2 * exitCount);
        exits[exitCount++] = arc;
      }
    }
  }

  private boolean isFree(int block) {
    return seen[block] != turn && !state.isLive(block) && state.isFree(block);
  }

  /** A block that serves nothing is taken only on the way to one that does. */
  private void fill(Room room, boolean ties) {
    int patience = exitCount + PATIENCE;
    int deep = 0;
    for (int idle = 0; exitCount > 0 && idle < patience; idle++) {
      // A lateral is followed to its end, which saves an operation.
      int pick = deep > 0 ? exitCount - 1 : random.nextInt(exitCount);
      deep = Math.max(0, deep - 1);
      int exit = exits[pick];
      exits[pick] = exits[--exitCount];
      int block = graph.target(exit);
      if (isFree(block) && room.fits(block)) {
        seen[block] = turn;
        via[block] = graph.edgeOf(exit);
        int before = exitCount;
        addExits(block, ties);
        if (graph.node(block).value() > 0 || graph.node(block).demand() < 0) {
          takeWayTo(block, room);
          deep += exitCount - before;
          idle = 0;
        }
      }
    }
  }

  private void takeWayTo(int end, Room room) {
    for (int block = end; seen[block] == turn && via[block] != TAKEN; ) {
      int edge = via[block];
      state.set(edge, true);
      room.take(block);
      via[block] = TAKEN;
      block = graph.edge(edge).other(block);
    }
  }
}
