package org.skerry.solver.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.skerry.solver.BruteForce;
import org.skerry.solver.Graphs;
import org.skerry.solver.Problem;

class SupplyBoundTest {
  @Property(tries = 2000, seed = "1")
  void isNeverBelowTheOptimum(@ForAll long seed) {
    Problem problem = Graphs.random(seed, 8, false);
    assertTrue(SupplyBound.of(problem) >= BruteForce.optimum(problem));
  }

  @Example
  void countsEachConnectedPartAlone() {
    assertEquals(3 + 2, SupplyBound.of(Graphs.of(new long[] {10, -3, 2, -9, -50}, 0, 1, 2, 3)));
  }
}
