package org.skerry.solver.generate;

import java.util.Arrays;
import java.util.Random;
import org.skerry.solver.util.DisjointSets;
import org.skerry.solver.util.Shuffle;

/** Connected random graphs whose edges are short, as a power network's are. */
final class LatticeGraph {
  private final int nodes;
  private final int width;

  private LatticeGraph(int nodes) {
    this.nodes = nodes;
    width = (int) Math.ceil(Math.sqrt(nodes));
  }

  /**
   * The edges, as pairs of ends. Nodes wind through a square lattice, and nodes 2k and 2k + 1 are
   * always joined. A mesh is that whole path plus random chords; a tree is a random one.
   */
  static int[] edges(int nodes, double edgesPerNode, Random random) {
    boolean tree = edgesPerNode <= 1;
    int wanted = tree ? nodes - 1 : (int) Math.round(edgesPerNode * nodes);
    int[] ends = new int[2 * wanted];
    int count = 0;
    DisjointSets joined = new DisjointSets(nodes);
    for (int node = 0; node + 1 < nodes; node += tree ? 2 : 1) {
      joined.join(node, node + 1);
      ends[count++] = node;
      ends[count++] = node + 1;
    }
    LatticeGraph lattice = new LatticeGraph(nodes);
    for (int chord : Shuffle.of(4 * nodes, random)) {
      int from = chord / 4;
      int to = lattice.neighbour(from, chord % 4);
      if (count < ends.length && to >= 0 && (tree ? joined.join(from, to) : to != from + 1)) {
        ends[count++] = from;
        ends[count++] = to;
      }
    }
    return Arrays.copyOf(ends, count);
  }

  /** Directions 0 to 2 are the three nearest cells of the next row; 3 is along the row. */
  private int neighbour(int node, int direction) {
    int row = node / width;
    if (direction == 3) {
      return node + 1 < nodes && (node + 1) / width == row ? node + 1 : -1;
    }
    int along = width - 1 - node % width + direction - 1;
    int next = (row + 1) * width + along;
    return along >= 0 && along < width && next < nodes ? next : -1;
  }
}
