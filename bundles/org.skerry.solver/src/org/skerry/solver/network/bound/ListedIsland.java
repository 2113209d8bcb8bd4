package org.skerry.solver.network.bound;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A listed island: a smaller one with a switch more, and the block behind that unless it closes a
 * loop.
 */
final class ListedIsland {
  private final @Nullable ListedIsland smaller;
  private final int edge;
  final int anchor;
  final long[] members;
  final long value;
  int @Nullable [] operated;
  boolean checked;
  boolean holds;

  ListedIsland(@Nullable ListedIsland smaller, int anchor, int edge, long[] members, long value) {
    this.anchor = anchor;
    this.smaller = smaller;
    this.edge = edge;
    this.members = members;
    this.value = value;
  }

  static boolean has(long[] members, int block) {
    return (members[block / 64] >>> block & 1) == 1;
  }

  int[] blocks() {
    return BitSet.valueOf(members).stream().toArray();
  }

  int[] switches() {
    IntStream.Builder switches = IntStream.builder();
    for (ListedIsland at = this; at != null && at.edge >= 0; at = at.smaller) {
      switches.add(at.edge);
    }
    return switches.build().toArray();
  }
}
