package org.skerry.solver.network.check;

import java.util.List;
import org.skerry.solver.network.Subgraph;

/**
 * A rule that no sum of watts expresses. Its verdict depends on the island alone, and many threads
 * may ask at once.
 */
public interface IslandCheck {
  /**
   * An island holds, or here is by how much it does not.
   *
   * @param excess about how many watts of load would have to go; 0 when it holds
   * @param overhead the watts that it takes of its supply beyond its nodes' demand, as a guide to
   *     islands like it
   * @param culprits nodes where it breaks the rule; none when that is everywhere
   */
  record Verdict(long excess, long overhead, int... culprits) {
    public static final Verdict HOLDS = new Verdict(0, 0);

    public boolean holds() {
      return excess == 0;
    }
  }

  Verdict of(Subgraph island);

  /** Whether every island that contains this part fails. It may say no when in doubt. */
  default boolean rulesOut(Subgraph part) {
    return false;
  }

  /**
   * Sums that an island which holds tends to keep at 0 or less, each as the nodes' demands in
   * watts. They guide the search, and prove nothing.
   */
  default List<long[]> resources() {
    return List.of();
  }

  /** The first that fails gives the verdict, so the cheapest should come first. */
  static IslandCheck all(List<IslandCheck> checks) {
    return new IslandCheck() {
      @Override
      public Verdict of(Subgraph island) {
        long overhead = 0;
        for (IslandCheck check : checks) {
          Verdict verdict = check.of(island);
          overhead = Math.max(overhead, verdict.overhead);
          if (!verdict.holds()) {
            return new Verdict(verdict.excess, overhead, verdict.culprits);
          }
        }
        return new Verdict(0, overhead);
      }

      @Override
      public List<long[]> resources() {
        return checks.stream().flatMap(check -> check.resources().stream()).toList();
      }

      @Override
      public boolean rulesOut(Subgraph part) {
        return checks.stream().anyMatch(check -> check.rulesOut(part));
      }
    };
  }
}
