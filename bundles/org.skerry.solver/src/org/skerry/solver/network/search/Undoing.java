package org.skerry.solver.network.search;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.skerry.solver.network.Network;

/** The last pass: takes back each operation, or a close with an open, that gains nothing. */
final class Undoing {
  private final Configuration state;
  private final Network graph;
  private final Incumbent incumbent;

  private Undoing(Configuration state, Incumbent incumbent) {
    this.state = state;
    this.incumbent = incumbent;
    graph = state.graph;
  }

  static void run(Configuration state, Incumbent incumbent, Termination termination) {
    Undoing pass = new Undoing(state, incumbent);
    state.reset(incumbent.islands());
    for (boolean changed = true; changed && !termination.isOver(); ) {
      int[] opens = pass.operated(Network.Kind.CLOSED);
      changed = false;
      for (int open : opens) {
        changed |= !termination.isOver() && pass.undo(open, -1);
      }
      for (int tie : pass.operated(Network.Kind.OPEN)) {
        for (int at = -1; at < opens.length && state.on[tie] && !termination.isOver(); at++) {
          changed |= pass.undo(at < 0 ? -1 : opens[at], tie);
        }
      }
    }
  }

  private int[] operated(Network.Kind kind) {
    return IntStream.range(0, graph.edgeCount())
        .filter(edge -> graph.edge(edge).kind() == kind)
        .filter(edge -> state.operationsAt(edge) > 0)
        .toArray();
  }

  /** Either may be -1 for none. */
  private boolean undo(int open, int tie) {
    if (tie >= 0) {
      state.set(tie, false);
    }
    if (open >= 0 && state.touchesLive(open)) {
      reclose(open);
    }
    Optional<Configuration.Proposal> better =
        state
            .propose()
            .filter(each -> each.change().value() >= 0 && each.change().operations() < 0)
            .filter(
                each -> each.made().stream().allMatch(island -> state.judge.of(island, 0).holds()));
    Score before = incumbent.score();
    better.ifPresent(each -> incumbent.offer(each.gone(), each.made()));
    state.reject();
    if (incumbent.score().equals(before)) {
      return false;
    }
    state.reset(incumbent.islands());
    return true;
  }

  /** With it comes all that is dark behind it, as it normally hangs. */
  private void reclose(int first) {
    Deque<Integer> waiting = new ArrayDeque<>(List.of(first));
    BitSet taken = new BitSet();
    while (!waiting.isEmpty()) {
      int index = waiting.remove();
      Network.Edge edge = graph.edge(index);
      for (int block : new int[] {edge.from(), edge.to()}) {
        boolean dark = state.owner(block) == null && !taken.get(block);
        if (index == first || dark) {
          state.set(index, true);
        }
        taken.set(block);
        for (int arc = graph.firstArc(block); dark && arc < graph.firstArc(block + 1); arc++) {
          if (graph.edge(graph.edgeOf(arc)).kind() == Network.Kind.CLOSED) {
            waiting.add(graph.edgeOf(arc));
          }
        }
      }
    }
  }
}
