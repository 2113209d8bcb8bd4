package org.skerry.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.skerry.model.Branch;
import org.skerry.model.Plan;
import org.skerry.model.check.PlanVerifier;
import org.skerry.model.check.Validator;
import org.skerry.model.query.Grids;
import org.skerry.testing.Networks;

class RandomPlansTest {
  @Property(tries = 1500, seed = "1")
  void everyPlanPassesTheVerifierAndClosesNoTieInVain(@ForAll long seed) throws PlanningException {
    Networks network = Networks.random(seed, 14);
    Plan plan = network.plan();
    assertEquals(List.of(), Validator.checkPlans(network.grid));
    assertTrue(plan.isOptimal() && plan.getBoundKw() <= plan.getDemandKw());
    assertTrue(plan.getServedKw() > 0 || !plan.getNotes().isEmpty());
    for (Branch tie : List.copyOf(plan.getClose())) {
      plan.getClose().remove(tie);
      assertFalse(PlanVerifier.faults(network.grid, plan).isEmpty());
      plan.getClose().add(tie);
    }
  }

  @Property(tries = 500, seed = "2")
  void theBoundHoldsWhateverThePriorities(@ForAll long seed) throws PlanningException {
    Networks network = Networks.random(seed, 14);
    double boundKw = network.plan().getBoundKw();
    Grids.loads(network.grid).forEach(load -> load.setPriority(1));
    Plan plain = network.plan();
    assertTrue(plain.getServedKw() <= boundKw);
    assertEquals(plain.getServedKw(), plain.getBoundKw());
  }
}
