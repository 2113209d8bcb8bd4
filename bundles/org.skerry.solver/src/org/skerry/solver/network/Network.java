package org.skerry.solver.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.skerry.solver.util.DisjointSets;

/**
 * Nodes joined by rated edges, some of which are switches. An island is connected, has the anchors
 * that the rules allow, and can bring every node its demand within the ratings; supply may be
 * turned down. The best switching serves the most value, and among equals takes the fewest
 * operations.
 *
 * <p>Fixed edges must form no cycle. The nodes that they join are a block, which is live or dark as
 * a whole and has at most one node that is an anchor.
 */
public final class Network {
  public static final long UNRATED = 1L << 61;

  /** Both ratings of a switch that may not conduct. */
  public static final long UNUSABLE = -1;

  public static final int ANY_ANCHORS = Integer.MAX_VALUE;

  /** What switching off the main grid counts as, so that it is never done to save operations. */
  public static final int GRID_OFF_OPERATIONS = 1000;

  /** What a node can be to an island. */
  public enum Role {
    FOLLOWER,
    ANCHOR,
    /**
     * An anchor only once load is shed. It can lead an island, but may as well follow, and does not
     * count.
     */
    STANDBY,
    /** The main grid. In its island other anchors follow it, and do not count. */
    GRID,
    /** Must stay dark. */
    BARRED;

    public static final int COUNT = values().length;

    public boolean leads() {
      return this == ANCHOR || this == STANDBY || this == GRID;
    }
  }

  /** An edge's normal state. */
  public enum Kind {
    FIXED,
    CLOSED,
    OPEN
  }

  /** The demand is net of the node's own supply. */
  public record Node(long demand, long value, Role role) {}

  /**
   * @param rating the most that it carries from its first end to its second
   * @param backRating the most in the other direction
   * @param operations what changing its state takes
   */
  public record Edge(int from, int to, long rating, long backRating, Kind kind, int operations) {
    public long ratingFrom(int node) {
      return node == from ? rating : backRating;
    }

    public long ratingTo(int node) {
      return node == from ? backRating : rating;
    }

    public Edge between(int newFrom, int newTo) {
      return new Edge(newFrom, newTo, rating, backRating, kind, operations);
    }

    public Edge rated(long forth, long back) {
      return new Edge(from, to, forth, back, kind, operations);
    }

    public int other(int node) {
      return from ^ to ^ node;
    }

    /** A switch between two dark nodes is left as it is. */
    public int operationsIf(boolean conducts, boolean touchesLive) {
      return (conducts ? kind == Kind.OPEN : kind == Kind.CLOSED && touchesLive) ? operations : 0;
    }

    public boolean isFixed() {
      return kind == Kind.FIXED;
    }

    public boolean isUsable() {
      return rating != UNUSABLE && from != to;
    }
  }

  /** What an island may look like. */
  public record Rules(int mostAnchors, boolean meshed) {
    /** Of an island that has so many nodes of each role. */
    public boolean allow(int[] roles) {
      int grids = roles[Role.GRID.ordinal()];
      int leaders = grids > 0 ? grids : roles[Role.ANCHOR.ordinal()];
      return leaders + roles[Role.STANDBY.ordinal()] > 0
          && leaders <= mostAnchors
          && roles[Role.BARRED.ordinal()] == 0;
    }
  }

  private final Node[] nodes;
  private final Edge[] edges;
  private final Rules rules;
  private final int[] firstArc;
  private final int[] arcEdge;
  private final int[] arcTarget;
  private final int[] block;

  public Network(List<Node> nodeList, List<Edge> edgeList, Rules rules) {
    nodes = nodeList.toArray(Node[]::new);
    edges = edgeList.toArray(Edge[]::new);
    this.rules = rules;
    requireSummable(Node::demand, "powers");
    requireSummable(Node::value, "powers times priorities");
    firstArc = new int[nodes.length + 1];
    DisjointSets blocks = new DisjointSets(nodes.length);
    for (Edge edge : edges) {
      firstArc[edge.from() + 1]++;
      firstArc[edge.to() + 1]++;
      if (edge.isFixed() && !(edge.isUsable() && blocks.join(edge.from(), edge.to()))) {
        throw new IllegalArgumentException("a fixed edge is unusable or closes a cycle");
      }
    }
    for (int node = 0; node < nodes.length; node++) {
      firstArc[node + 1] += firstArc[node];
    }
    arcEdge = new int[2 * edges.length];
    arcTarget = new int[arcEdge.length];
    int[] next = firstArc.clone();
    for (int edge = 0; edge < edges.length; edge++) {
      arcTarget[next[edges[edge].from()]] = edges[edge].to();
      arcEdge[next[edges[edge].from()]++] = edge;
      arcTarget[next[edges[edge].to()]] = edges[edge].from();
      arcEdge[next[edges[edge].to()]++] = edge;
    }
    block = IntStream.range(0, nodes.length).map(blocks::find).toArray();
  }

  private void requireSummable(ToLongFunction<Node> number, String what) {
    if (Arrays.stream(nodes).mapToDouble(node -> Math.abs((double) number.applyAsLong(node))).sum()
        > UNRATED) {
      throw new IllegalArgumentException("the " + what + " are too large to add up");
    }
  }

  public int nodeCount() {
    return nodes.length;
  }

  public int edgeCount() {
    return edges.length;
  }

  public Node node(int node) {
    return nodes[node];
  }

  public Edge edge(int edge) {
    return edges[edge];
  }

  public Rules rules() {
    return rules;
  }

  /** The same graph with other nodes. */
  public Network withNodes(BiFunction<Integer, Node, Node> change) {
    return new Network(
        IntStream.range(0, nodes.length).mapToObj(node -> change.apply(node, nodes[node])).toList(),
        List.of(edges),
        rules);
  }

  public Network unrated() {
    return new Network(
        List.of(nodes),
        Arrays.stream(edges)
            .map(edge -> edge.rating() == UNUSABLE ? edge : edge.rated(UNRATED, UNRATED))
            .toList(),
        rules);
  }

  /** The lowest node of the node's block. */
  public int block(int node) {
    return block[node];
  }

  /** A node's arcs run from here up to, but not including, {@code firstArc(node + 1)}. */
  public int firstArc(int node) {
    return firstArc[node];
  }

  public int edgeOf(int arc) {
    return arcEdge[arc];
  }

  /** The node that the arc leads to. */
  public int target(int arc) {
    return arcTarget[arc];
  }

  /** Both ends of each edge in turn. */
  public int[] ends() {
    return IntStream.range(0, 2 * edges.length)
        .map(end -> end % 2 == 0 ? edges[end / 2].from() : edges[end / 2].to())
        .toArray();
  }

  public long count(Role role) {
    return Arrays.stream(nodes).filter(node -> node.role() == role).count();
  }

  public boolean hasRatings() {
    return Arrays.stream(edges)
        .anyMatch(edge -> edge.isUsable() && Math.min(edge.rating(), edge.backRating()) < UNRATED);
  }

  /** Whether no island can hold two anchors. */
  public boolean keepsAnchorsApart() {
    long grids = count(Role.GRID);
    long anchors = count(Role.ANCHOR);
    long standby = count(Role.STANDBY);
    return grids + anchors + standby <= 1
        || rules.mostAnchors() == 1 && standby == 0 && (grids == 0 || anchors == 0);
  }

  /** Whether an island may keep its ratings only because power can take several paths. */
  public boolean loopsCanHelp() {
    return rules.meshed() && hasRatings();
  }

  public long value(Switching switching) {
    long value = 0;
    for (int node = 0; node < nodes.length; node++) {
      value += switching.live()[node] ? nodes[node].value() : 0;
    }
    return value;
  }

  public long operations(Switching switching) {
    long operations = 0;
    for (int edge = 0; edge < edges.length; edge++) {
      operations += operationsAt(edge, switching);
    }
    return operations + (long) gridsOff(switching) * GRID_OFF_OPERATIONS;
  }

  public int gridsOff(Switching switching) {
    return (int)
        IntStream.range(0, nodes.length)
            .filter(node -> nodes[node].role() == Role.GRID && !switching.live()[node])
            .count();
  }

  public int operationsAt(int index, Switching switching) {
    Edge edge = edges[index];
    return edge.operationsIf(
        switching.on()[index], switching.live()[edge.from()] || switching.live()[edge.to()]);
  }

  /**
   * No switching that serves every node with a value takes fewer operations: each part that has no
   * anchor as it normally stands needs a tie.
   */
  public long leastOperationsToServeAll() {
    DisjointSets parts = new DisjointSets(nodes.length);
    Arrays.stream(edges)
        .filter(edge -> edge.kind() != Kind.OPEN)
        .forEach(edge -> parts.join(edge.from(), edge.to()));
    BitSet waiting = new BitSet();
    IntStream.range(0, nodes.length)
        .filter(node -> nodes[node].value() > 0)
        .forEach(node -> waiting.set(parts.find(node)));
    IntStream.range(0, nodes.length)
        .filter(node -> nodes[node].role().leads())
        .forEach(node -> waiting.clear(parts.find(node)));
    return waiting.cardinality();
  }

  /** The median value of the nodes that have one. */
  public long typicalValue() {
    long[] values =
        Arrays.stream(nodes).mapToLong(Node::value).filter(value -> value > 0).sorted().toArray();
    return values.length == 0 ? 1 : values[(values.length - 1) / 2];
  }
}
