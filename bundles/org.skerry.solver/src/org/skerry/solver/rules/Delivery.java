package org.skerry.solver.rules;

import java.util.function.IntPredicate;

/**
 * Whether some islands can bring every node its demand within the ratings. Trees take one pass from
 * their tips; only a loop needs a maximum flow.
 */
public final class Delivery {
  private final boolean[] on;

  /** The islands' nodes, each after the one that it hangs from. */
  private final int[] order;

  private final int[] via;
  private int size;
  private boolean looped;

  public Delivery(Network shape, Switching switching) {
    this(shape, switching.on(), node -> switching.live()[node]);
  }

  Delivery(Network shape, boolean[] on, IntPredicate live) {
    this.on = on;
    order = new int[shape.nodeCount()];
    via = new int[order.length];
    boolean[] seen = new boolean[order.length];
    for (int root = 0, at = 0; root < order.length; root++) {
      if (!seen[root] && live.test(root)) {
        seen[root] = true;
        via[root] = -1;
        order[size++] = root;
      }
      while (at < size) {
        hangFrom(order[at++], shape, seen);
      }
    }
  }

  private void hangFrom(int node, Network shape, boolean[] seen) {
    for (int arc = shape.firstArc(node); arc < shape.firstArc(node + 1); arc++) {
      int edge = shape.edgeOf(arc);
      if (on[edge] && edge != via[node]) {
        int next = shape.edge(edge).other(node);
        looped |= seen[next];
        if (!seen[next]) {
          seen[next] = true;
          via[next] = edge;
          order[size++] = next;
        }
      }
    }
  }

  /** With the demands and ratings of any network of the same shape. */
  public boolean succeeds(Network network) {
    for (boolean isShort : shortfalls(network)) {
      if (isShort) {
        return false;
      }
    }
    return true;
  }

  /** By node. Every island that fails has one that is marked, and no other island has. */
  boolean[] shortfalls(Network network) {
    boolean[] isShort = new boolean[order.length];
    if (looped) {
      Transport transport = new Transport(network, edge -> on[edge]);
      for (int at = 0; at < size; at++) {
        transport.add(order[at]);
      }
      transport.deliver();
      for (int at = 0; at < size; at++) {
        isShort[order[at]] = transport.isShort(order[at]);
      }
      return isShort;
    }
    long[] need = new long[order.length];
    for (int at = size - 1; at >= 0; at--) {
      int node = order[at];
      need[node] += network.node(node).demand();
      if (via[node] < 0) {
        isShort[node] = need[node] > 0;
      } else {
        Network.Edge edge = network.edge(via[node]);
        isShort[node] = need[node] > edge.ratingTo(node);
        need[edge.other(node)] += Math.max(need[node], -edge.ratingFrom(node));
      }
    }
    return isShort;
  }
}
