package org.skerry.solver;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An undirected graph of anchors and demand nodes. A solution is a set of disjoint connected
 * islands, each with exactly one anchor whose supply covers the island's demand; the best one has
 * the largest total value. A demand may be zero (a junction) or below (generation that follows).
 */
public final class Problem {
  /** Keeps sums of demands, or of values, far from overflow. */
  private static final long MAX_TOTAL = 1L << 61;

  private final boolean[] anchor;
  private final long[] demand;
  private final long[] value;
  private final int[] firstArc;
  private final int[] arcTarget;

  private Problem(boolean[] anchor, long[] demand, long[] value, int[] firstArc, int[] arcTarget) {
    this.anchor = anchor;
    this.demand = demand;
    this.value = value;
    this.firstArc = firstArc;
    this.arcTarget = arcTarget;
    requireSummable(demand, "powers");
    requireSummable(value, "powers times priorities");
    if (Arrays.stream(value).anyMatch(each -> each < 0)) {
      throw new IllegalArgumentException("a node's value is below zero");
    }
  }

  private static void requireSummable(long[] numbers, String what) {
    if (Arrays.stream(numbers).mapToDouble(each -> Math.abs((double) each)).sum() > MAX_TOTAL) {
      throw new IllegalArgumentException("the " + what + " are too large to add up");
    }
  }

  public int nodeCount() {
    return anchor.length;
  }

  public int edgeCount() {
    return arcTarget.length / 2;
  }

  public boolean isAnchor(int node) {
    return anchor[node];
  }

  /** The anchors, in ascending order. */
  public int[] anchors() {
    return IntStream.range(0, anchor.length).filter(node -> anchor[node]).toArray();
  }

  /** What the node takes from its island. An anchor's is its supply with a minus sign. */
  public long demand(int node) {
    return demand[node];
  }

  public long value(int node) {
    return value[node];
  }

  /** A node's arcs run from here up to, but not including, {@code firstArc(node + 1)}. */
  public int firstArc(int node) {
    return firstArc[node];
  }

  public int target(int arc) {
    return arcTarget[arc];
  }

  /**
   * The subgraph on these nodes, numbered by their order.
   *
   * @param place scratch space, one for each node of this problem; it is left holding those numbers
   */
  public Problem restrictedTo(int[] nodes, int[] place) {
    Builder builder = new Builder();
    for (int node : nodes) {
      place[node] =
          anchor[node]
              ? builder.addAnchor(-demand[node], value[node])
              : builder.addDemand(demand[node], value[node]);
    }
    for (int node : nodes) {
      for (int arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        int other = place[arcTarget[arc]];
        if (other >= 0 && other < place[node] && nodes[other] == arcTarget[arc]) {
          builder.addEdge(other, place[node]);
        }
      }
    }
    return builder.build();
  }

  /** Collects nodes, which are numbered from 0 as they come, and edges. */
  public static final class Builder {
    private boolean[] anchor = new boolean[16];
    private long[] demand = new long[16];
    private long[] value = new long[16];
    private int[] ends = new int[16];
    private int nodes;
    private int endCount;

    /** {@code ownValue} is that of the load that the anchor serves on its own node. */
    public int addAnchor(long supply, long ownValue) {
      if (supply < 0) {
        throw new IllegalArgumentException("an anchor's supply is below zero: " + supply);
      }
      int node = addDemand(-supply, ownValue);
      anchor[node] = true;
      return node;
    }

    public int addDemand(long watts, long worth) {
      if (nodes == anchor.length) {
        anchor = Arrays.copyOf(anchor, 2 * nodes);
        demand = Arrays.copyOf(demand, 2 * nodes);
        value = Arrays.copyOf(value, 2 * nodes);
      }
      demand[nodes] = watts;
      value[nodes] = worth;
      return nodes++;
    }

    /** A node of the paper's problem: above 0 a supply, otherwise a demand worth its size. */
    public int addWeighted(long weight) {
      return weight > 0 ? addAnchor(weight, 0) : addDemand(-weight, -weight);
    }

    /** Loops and repeated edges are allowed, and dropped. */
    public void addEdge(int one, int other) {
      if (Math.min(one, other) < 0 || Math.max(one, other) >= nodes) {
        throw new IllegalArgumentException("edge " + one + "-" + other + " ends at no node");
      }
      if (endCount == ends.length) {
        ends = Arrays.copyOf(ends, 2 * endCount);
      }
      ends[endCount++] = one;
      ends[endCount++] = other;
    }

    public Problem build() {
      int[] first = new int[nodes + 1];
      for (int end = 0; end < endCount; end++) {
        first[ends[end] + 1]++;
      }
      for (int node = 0; node < nodes; node++) {
        first[node + 1] += first[node];
      }
      int[] next = first.clone();
      int[] targets = new int[endCount];
      for (int end = 0; end < endCount; end++) {
        targets[next[ends[end]]++] = ends[end ^ 1];
      }
      int kept = dropRepeats(first, targets);
      return new Problem(
          Arrays.copyOf(anchor, nodes),
          Arrays.copyOf(demand, nodes),
          Arrays.copyOf(value, nodes),
          first,
          Arrays.copyOf(targets, kept));
    }

    private int dropRepeats(int[] first, int[] targets) {
      int[] lastSeenFrom = new int[nodes];
      Arrays.fill(lastSeenFrom, -1);
      int kept = 0;
      for (int node = 0; node < nodes; node++) {
        int start = first[node];
        first[node] = kept;
        for (int arc = start; arc < first[node + 1]; arc++) {
          int target = targets[arc];
          if (target != node && lastSeenFrom[target] != node) {
            lastSeenFrom[target] = node;
            targets[kept++] = target;
          }
        }
      }
      first[nodes] = kept;
      return kept;
    }
  }
}
