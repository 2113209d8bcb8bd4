package org.skerry.solver.generate;

/**
 * What to generate.
 *
 * @param cover the share of the nodes that the planted islands hold
 * @param edgesPerNode 1 or less gives a tree
 * @param maxDemand demands are drawn evenly from 1 to this
 */
public record Recipe(int supplies, int demands, double cover, double edgesPerNode, int maxDemand) {
  private static final int MAX_NODES = 20_000_000;

  public Recipe {
    require(supplies >= 1, "there must be at least one supply");
    require(demands >= supplies, "there must be at least as many demands as supplies");
    require((long) supplies + demands <= MAX_NODES, "the limit is " + MAX_NODES + " nodes");
    require(cover > 0 && cover <= 1, "the cover must be above 0 and at most 1");
    require(edgesPerNode >= 0 && edgesPerNode <= 3, "edges per node must be from 0 to 3");
    require(maxDemand >= 1, "the largest demand must be at least 1");
  }

  /** The paper's text gives a cover of 95%, but its mean optima fit 90%. */
  public static Recipe paper(int supplies, int demands) {
    return new Recipe(supplies, demands, 0.9, 1.5, 18);
  }

  public int nodes() {
    return supplies + demands;
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
