package org.skerry.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.skerry.model.Branch;
import org.skerry.model.FlowCheck;
import org.skerry.model.GridFactory;
import org.skerry.model.Plan;
import org.skerry.model.Shunt;
import org.skerry.model.SourceKind;
import org.skerry.model.check.PlanVerifier;
import org.skerry.model.query.Grids;
import org.skerry.model.query.PlanWords;
import org.skerry.powerflow.Flow;
import org.skerry.powerflow.IslandFlow;
import org.skerry.powerflow.LoadFlow;
import org.skerry.solver.Progress;
import org.skerry.testing.Networks;

class RepairTest {
  /** A row at 11 kV whose lines all have this resistance and half that reactance. */
  private static Networks row(double ohms, double... loads) {
    Networks network = Networks.row(loads);
    for (Branch line : network.grid.getBranches()) {
      line.setResistanceOhm(ohms);
      line.setReactanceOhm(ohms / 2);
    }
    return network;
  }

  private static String binding(Plan plan) {
    return Networks.ids(plan.getRepair().getLimits().get(0).getAssets());
  }

  @Test
  void lossesCountAgainstCapacity() throws PlanningException {
    Networks network = row(1, 0, 600, 400);
    network.generator(0, 1000);
    Plan plan = network.plan();
    assertEquals(
        List.of(600.0, 1000.0, 400.0),
        List.of(plan.getServedKw(), plan.getBoundKw(), PlanWords.repairCostKw(plan)));
    assertEquals("gen-0", binding(plan));
    assertTrue(plan.getRepair().isOptimalBefore() && !plan.isOptimal());
    network.scenario.setSkipFlowCheck(true);
    Plan unchecked = network.plan();
    assertEquals(1000, unchecked.getServedKw());
    assertEquals(FlowCheck.NOT_RUN, unchecked.getFlowCheck());
  }

  @Test
  void lossesMayNotEatTheReserve() throws PlanningException {
    Networks network = row(1, 0, 600, 400);
    network.generator(0, 1250);
    network.scenario.setReserveMargin(0.2);
    assertEquals(600, network.plan().getServedKw());
  }

  /** The drop is about the sum of kW times ohms over 121,000: 12% with all three, 6% with two. */
  @Test
  void aSaggingEndIsCutOff() throws PlanningException {
    Networks network = row(5, 0, 500, 500, 500);
    network.generator(0, 5000);
    Plan plan = network.plan();
    assertEquals(1000, plan.getServedKw());
    assertEquals("3", binding(plan));
  }

  @Test
  void reactivePowerCountsAgainstARating() throws PlanningException {
    Networks network = row(0.1, 0, 400, 400);
    network.generator(0, 5000);
    Grids.loads(network.grid).forEach(load -> load.setKvar(300));
    network.branch("0-1").setRatingKva(900);
    Plan plan = network.plan();
    assertEquals(400, plan.getServedKw());
    assertEquals("0-1", binding(plan));
    network.scenario.setIgnoreRatings(true);
    assertEquals(800, network.plan().getServedKw());
  }

  @Test
  void anIslandThatDoesNotConvergeShrinksUntilItDoes() throws PlanningException {
    Networks network = row(10, 0, 500, 20_000);
    network.generator(0, 50_000);
    Plan plan = network.plan();
    assertEquals(500, plan.getServedKw());
    assertTrue(plan.getRepair().getLimits().get(0).getText().contains("does not converge"));
  }

  @Test
  void aCapacitorThatOverloadsASourceIsSwitchedOff() throws PlanningException {
    Networks network = row(0.1, 0, 100, 10);
    network.generator(0, 200).setRatingKva(250);
    Shunt capacitor = GridFactory.eINSTANCE.createShunt();
    capacitor.setId("capacitor");
    capacitor.setKvar(-900);
    network.bus(2).getShunts().add(capacitor);
    Plan plan = network.plan();
    assertEquals(110, plan.getServedKw());
    assertEquals(List.of(capacitor), Grids.capacitorsOff(plan));
    assertTrue(plan.getSteps().removeIf(step -> step.getAsset() == capacitor));
    assertFalse(PlanVerifier.faults(network.grid, plan).isEmpty());
  }

  @Test
  void anAnchorThatFailsAloneStaysDark() throws PlanningException {
    Networks network = row(0.1, 90, 500);
    network.generator(0, 100).setRatingKva(100);
    network.load(0).setKvar(80);
    Plan plan = network.plan();
    assertEquals(List.of(), plan.getIslands());
    assertTrue(plan.getNotes().get(0).startsWith("No island passes"), plan.getNotes().toString());
  }

  /** Both ties reach the dark end, but the first is too long to hold its voltage. */
  @Test
  void restorationTakesTheTieThatHolds() throws PlanningException {
    Networks network = row(0.1, 0, 100, 100, 800, 800);
    network.source(0, SourceKind.GRID, 0);
    network.scenario.setKeepGrid(true);
    network.scenario.getLost().add(network.branch("2-3"));
    Branch far = network.line(0, 3);
    Branch near = network.line(1, 4);
    List.of(far, near).forEach(tie -> tie.setNormallyOpen(true));
    near.setResistanceOhm(1);
    far.setResistanceOhm(12);
    for (int turn = 0; turn < 2; turn++) {
      Plan plan = network.plan();
      assertEquals(1800, plan.getServedKw());
      assertEquals("1-4", Networks.ids(plan.getClose()));
      network.grid.getBranches().move(4, 5);
    }
  }

  @Test
  void withNoImpedancesItSaysThatTheCheckWasSkipped() throws PlanningException {
    Networks network = Networks.row(0, 5);
    network.generator(0, 5);
    Plan plan = network.plan();
    assertEquals(FlowCheck.SKIPPED, plan.getFlowCheck());
    assertEquals(
        List.of("The load flow was skipped: the network has no impedances."), plan.getNotes());
  }

  @Test
  void aCancelledPlanStillHolds() throws PlanningException {
    Networks network = row(1, 0, 600, 400);
    network.generator(0, 1000);
    Progress cancelled =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    assertEquals(
        600,
        Planner.plan(
                network.grid, network.scenario, Settings.DEFAULT, Networks.NO_PROVER, cancelled)
            .getServedKw());
  }

  @Property(tries = 120, seed = "1")
  void everyPlanPassesAFreshLoadFlowAndKeepsTheUncheckedBound(@ForAll long seed)
      throws PlanningException {
    Networks network = Rule.network(seed, 9, Rule.mix(seed));
    weaken(network, seed);
    Plan plan = network.plan();
    Flow flow = LoadFlow.ofPlan(network.grid, plan);
    assertEquals(FlowCheck.PASSED, plan.getFlowCheck());
    assertTrue(flow.holds() && flow.islands().stream().allMatch(IslandFlow::isSolved));
    network.scenario.setSkipFlowCheck(true);
    Plan unchecked = network.plan();
    assertEquals(unchecked.getBoundKw(), plan.getBoundKw());
    assertEquals(unchecked.getServedKw(), plan.getServedKw() + PlanWords.repairCostKw(plan), 1e-9);
  }

  /** With reactive loads, and impedances at which many islands fail. */
  static void weaken(Networks network, long seed) {
    Random random = new Random(seed);
    Grids.loads(network.grid).forEach(load -> load.setKvar(load.getKw() * random.nextDouble()));
    for (Branch branch : network.grid.getBranches()) {
      branch.setResistanceOhm(400 * random.nextDouble());
      branch.setReactanceOhm(400 * random.nextDouble());
    }
  }
}
