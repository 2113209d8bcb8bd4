package org.skerry.solver.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.skerry.solver.BruteForce;
import org.skerry.solver.Problem;
import org.skerry.solver.util.DisjointSets;

class GeneratorTest {
  @Property(tries = 100, seed = "1")
  void plantsAnOptimumEqualToTheTotalSupply(@ForAll long seed, @ForAll boolean tree) {
    Problem problem = Generator.planted(new Recipe(2, 6, 0.9, tree ? 1 : 1.5, 18), seed);
    assertEquals(Generator.totalSupply(problem), BruteForce.optimum(problem));
  }

  @Property(tries = 100, seed = "2")
  void makesAConnectedGraphOfTheSizeAsked(@ForAll long seed, @ForAll boolean tree) {
    Random random = new Random(seed);
    int supplies = 4 + random.nextInt(20);
    Recipe recipe =
        new Recipe(supplies, supplies + 10 + random.nextInt(200), 0.9, tree ? 1 : 1.5, 18);
    Problem problem = Generator.planted(recipe, seed);
    assertEquals(supplies, problem.anchors().length);
    assertEquals(tree ? recipe.nodes() - 1 : Math.round(1.5 * recipe.nodes()), problem.edgeCount());
    DisjointSets parts = new DisjointSets(recipe.nodes());
    for (int node = 0; node < problem.nodeCount(); node++) {
      assertTrue(problem.isAnchor(node) || problem.demand(node) >= 1 && problem.demand(node) <= 18);
      for (int arc = problem.firstArc(node); arc < problem.firstArc(node + 1); arc++) {
        parts.join(node, problem.target(arc));
      }
    }
    assertTrue(IntStream.range(0, recipe.nodes()).allMatch(node -> parts.find(node) == 0));
  }
}
