package org.skerry.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.skerry.model.Plan;
import org.skerry.solver.Progress;
import org.skerry.testing.Networks;

class RulesTest {
  private static final int BUSES = 7;

  @Property(tries = 800, seed = "1")
  void theSearchMatchesBruteForceUnderEachRule(@ForAll long seed, @ForAll Rule rule)
      throws PlanningException {
    assertBest(Rule.network(seed, BUSES, Set.of(rule)));
  }

  @Property(tries = 1000, seed = "2")
  void theSearchMatchesBruteForceUnderMixesOfRules(@ForAll long seed) throws PlanningException {
    assertBest(Rule.network(seed, BUSES, Rule.mix(seed)));
  }

  private static void assertBest(Networks network) throws PlanningException {
    Plan plan = network.plan();
    EveryPlan all = new EveryPlan(network.grid, network.scenario);
    assertEquals(all.best(), all.of(plan));
    assertTrue(plan.isOptimal());
  }

  @Property(tries = 300, seed = "3")
  void theGreedyKeepsTheRulesAndItsBoundHolds(@ForAll long seed) throws PlanningException {
    Networks network = Rule.network(seed, 12, Rule.mix(seed));
    Settings greedy = new Settings(Algorithms.GREEDY, Networks.REPEATABLE.limits());
    Plan quick =
        Planner.plan(network.grid, network.scenario, greedy, Networks.NO_PROVER, Progress.NONE);
    Plan searched = network.plan();
    assertTrue(quick.getBoundKw() >= searched.getServedKw());
    assertTrue(
        !quick.isOptimal()
            || new EveryPlan(network.grid, network.scenario).of(quick).ordinary()
                == new EveryPlan(network.grid, network.scenario).of(searched).ordinary());
  }
}
