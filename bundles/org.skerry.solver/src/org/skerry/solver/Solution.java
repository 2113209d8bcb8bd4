package org.skerry.solver;

/** Which anchor serves each node, and the value that its solver claims for that. */
public final class Solution {
  public static final int UNSERVED = -1;

  private final int[] anchorOf;
  private final long value;

  public Solution(int[] anchorOf, long value) {
    this.anchorOf = anchorOf.clone();
    this.value = value;
  }

  /** The anchor of the node's island, or {@link #UNSERVED}. */
  public int anchorOf(int node) {
    return anchorOf[node];
  }

  public int[] toArray() {
    return anchorOf.clone();
  }

  public long value() {
    return value;
  }
}
