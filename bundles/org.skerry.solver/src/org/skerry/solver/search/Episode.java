package org.skerry.solver.search;

import java.util.SplittableRandom;
import org.skerry.solver.Problem;
import org.skerry.solver.Solution;
import org.skerry.solver.tree.TreeProgram;

/** One method's turn on a copy of one zone, so that many can run side by side. */
final class Episode {
  /** The share of a negotiation's moves that go to mending what it leaves. */
  private static final double POLISH = 0.08;

  enum Method {
    NEGOTIATE,
    ANNEAL
  }

  /** One thread's scratch space. */
  record Tools(TreeProgram program, int[] place) {}

  /** Whole islands and free nodes. */
  final int[] nodes;

  private final Method method;
  private final long seed;
  int mostMoves;
  int[] result = new int[0];
  long gain = -1;
  int moves;
  long work;

  Episode(int[] nodes, Method method, int mostMoves, long seed) {
    this.nodes = nodes;
    this.method = method;
    this.mostMoves = mostMoves;
    this.seed = seed;
  }

  Episode rival(long otherSeed) {
    return new Episode(nodes, method, mostMoves, otherSeed);
  }

  /** Only reads the incumbent. */
  void run(Incumbent incumbent, Tools tools, Clock clock) {
    Problem zone = incumbent.problem.restrictedTo(nodes, tools.place());
    int[] state = incumbent.restrictedTo(nodes, tools.place());
    long before = value(zone, state);
    long enough = before + incumbent.gapAt(nodes[0]);
    SplittableRandom random = new SplittableRandom(seed);
    int annealMoves = mostMoves;
    if (method == Method.NEGOTIATE) {
      annealMoves = (int) (POLISH * mostMoves);
      Negotiation negotiation =
          new Negotiation(zone, state, incumbent.traits, tools.program(), random);
      state =
          negotiation.run(
              mostMoves - annealMoves, enough, clock.timer(1 - POLISH), clock::mustStop);
      moves = negotiation.moves();
      work = negotiation.work();
    }
    Annealer annealer = new Annealer(zone, state, incumbent.traits, tools.program(), random);
    result =
        annealer.run(
            annealMoves, method == Method.ANNEAL, enough - value(zone, state), clock::mustStop);
    gain = value(zone, result) - before;
    moves += annealer.moves();
    work += annealer.work() + 50L * nodes.length;
  }

  private static long value(Problem zone, int[] anchorOf) {
    long value = 0;
    for (int node = 0; node < anchorOf.length; node++) {
      value += anchorOf[node] == Solution.UNSERVED ? 0 : zone.value(node);
    }
    return value;
  }
}
