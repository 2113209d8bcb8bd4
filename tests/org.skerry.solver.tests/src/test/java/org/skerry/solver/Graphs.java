package org.skerry.solver;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;

/** Small problems for tests. */
public final class Graphs {
  private Graphs() {}

  /** Weights as in a .mpgsd file, and edges as pairs of nodes. */
  public static Problem of(long[] weights, int... ends) {
    Problem.Builder builder = new Problem.Builder();
    Arrays.stream(weights).forEach(builder::addWeighted);
    for (int end = 0; end < ends.length; end += 2) {
      builder.addEdge(ends[end], ends[end + 1]);
    }
    return builder.build();
  }

  /**
   * Any graph: perhaps disconnected, with no anchor, with junctions, loops and repeated edges. Half
   * of them also have priorities and demands below zero, and a third have weights of many digits.
   */
  public static Problem random(long seed, int mostNodes, boolean forest) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    int nodes = 1 + random.nextInt(mostNodes);
    boolean real = random.nextBoolean();
    int unit = random.nextInt(3) == 0 ? 100_003 : 1;
    Problem.Builder builder = new Problem.Builder();
    for (int node = 0; node < nodes; node++) {
      long load = random.nextInt(6) == 0 ? 0 : random.nextInt(10 * unit);
      long value = load * (real && random.nextInt(3) == 0 ? 1 + random.nextInt(5) : 1);
      if (random.nextInt(4) == 0) {
        builder.addAnchor(random.nextInt(25 * unit), real ? value : 0);
      } else {
        builder.addDemand(
            load - (real && random.nextInt(4) == 0 ? random.nextInt(12 * unit) : 0), value);
      }
      if (node > 0 && random.nextInt(10) > 0) {
        builder.addEdge(node, random.nextInt(node));
      }
    }
    for (int extra = forest ? 0 : random.nextInt(nodes + 1); extra > 0; extra--) {
      builder.addEdge(random.nextInt(nodes), random.nextInt(nodes));
    }
    return builder.build();
  }
}
