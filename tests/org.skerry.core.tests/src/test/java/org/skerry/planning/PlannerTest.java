package org.skerry.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.skerry.model.GridFormingRule;
import org.skerry.model.Plan;
import org.skerry.model.SourceKind;
import org.skerry.model.SwitchRule;
import org.skerry.model.change.Edits;
import org.skerry.model.change.Plans;
import org.skerry.model.check.Validator;
import org.skerry.solver.Progress;
import org.skerry.testing.Networks;

class PlannerTest {
  @Test
  void opensTheBoundaryAndLosesTheGrid() throws PlanningException {
    Networks network = Networks.row(0, 50, 10, 20);
    network.source(0, SourceKind.GRID, 0);
    network.generator(3, 35);
    Plan plan = network.plan();
    assertEquals("2 3", Networks.ids(plan.getIslands().get(0).getBuses()));
    assertEquals("1-2", Networks.ids(plan.getOpen()));
    assertEquals(30, plan.getServedKw());
    assertEquals(80, plan.getDemandKw());
  }

  @Test
  void closesATieOnlyWhereItIsNeeded() throws PlanningException {
    Networks network = Networks.row(0, 5, 5, 99, 5);
    network.generator(0, 20);
    network.line(0, 2).setNormallyOpen(true);
    network.line(2, 4).setNormallyOpen(true);
    Plan plan = network.plan();
    assertEquals("2-4", Networks.ids(plan.getClose()));
    assertEquals("2-3 3-4", Networks.ids(plan.getOpen()));
  }

  @Test
  void withExistingSwitchesABlockIsServedWholeOrNotAtAll() throws PlanningException {
    Networks network = Networks.row(0, 5, 10, 10);
    network.generator(0, 20);
    network.branch("1-2").setSwitchable(true);
    assertEquals(15, network.plan().getServedKw());
    network.scenario.setSwitches(SwitchRule.EXISTING);
    assertEquals(5, network.plan().getServedKw());
  }

  @Test
  void solarAndNegativeLoadsAddCapacityButStartNothing() throws PlanningException {
    Networks network = Networks.row(0, -4, 0, 20);
    network.source(2, SourceKind.SOLAR, 15);
    assertTrue(network.plan().getNotes().get(0).contains("only follows"));
    network.generator(0, 1);
    Plan plan = network.plan();
    assertEquals(20, plan.getServedKw());
    assertEquals(20, plan.getIslands().get(0).getCapacityKw());
    assertTrue(plan.isOptimal());
    network.scenario.setGridForming(GridFormingRule.ALL);
    assertEquals(0, network.plan().getServedKw(), "as an anchor, the solar source cannot join");
  }

  @Test
  void aSourceSmallerThanItsOwnLoadStartsOnlyIfThatIsShed() throws PlanningException {
    Networks network = Networks.row(30, 5);
    network.generator(0, 10);
    assertTrue(network.plan().getNotes().get(0).contains("cannot start alone"));
    network.load(0).setSheddable(true);
    Plan plan = network.plan();
    assertEquals("load-0", Networks.ids(plan.getShed()));
    assertEquals(5, plan.getServedKw());
  }

  @Test
  void priorityOutweighsSize() throws PlanningException {
    Networks network = Networks.row(9, 0, 4);
    network.generator(1, 10);
    network.load(2).setPriority(3);
    Plan plan = network.plan();
    assertEquals(4, plan.getServedKw());
    assertTrue(plan.getBoundKw() >= 9);
  }

  @Test
  void keepingTheGridRestoresSupplyRoundAFault() throws PlanningException {
    Networks network = Networks.row(0, 5, 5, 5);
    network.source(0, SourceKind.GRID, 0);
    network.line(0, 3).setNormallyOpen(true);
    assertTrue(network.plan().getNotes().get(0).startsWith("No source can form a grid"));
    network.scenario.setKeepGrid(true);
    network.scenario.getLost().add(network.branch("1-2"));
    Plan plan = network.plan();
    assertEquals(15, plan.getServedKw());
    assertEquals("0-3", Networks.ids(plan.getClose()));
  }

  @Test
  void aGeneratorOnTheWayFollowsTheGridInsteadOfBlockingIt() throws PlanningException {
    Networks network = Networks.row(0, 0, 50);
    network.source(0, SourceKind.GRID, 0);
    network.generator(1, 10);
    network.scenario.setKeepGrid(true);
    Plan plan = network.plan();
    assertEquals(50, plan.getServedKw());
    assertEquals("gen-0 gen-1", Networks.ids(plan.getIslands().get(0).getAnchors()));
  }

  @Test
  void theSmallestCriticalLoadOutweighsAnyPriority() throws PlanningException {
    Networks network = Networks.row(1000, 0, 0.001);
    network.generator(1, 1000);
    network.load(0).setPriority(1000);
    network.load(2).setCritical(true);
    Plan plan = network.plan();
    assertEquals(0.001, plan.getServedKw());
    assertTrue(plan.isOptimal());
  }

  @Test
  void parallelBranchesAreOneLineAndNoLoop() throws PlanningException {
    Networks network = Networks.row(0, 10);
    network.generator(0, 20);
    network.line(1, 0);
    network.grid.getBranches().forEach(branch -> branch.setRatingKva(5));
    Plan plan = network.plan();
    assertEquals(10, plan.getServedKw());
    assertEquals(List.of(), plan.getOpen());
  }

  @Test
  void aPlanMadeOnTheCopyRefersToTheOriginal() throws PlanningException {
    Networks network = Networks.row(0, 5, 50);
    network.generator(0, 10);
    network.branch("0-1").setResistanceOhm(1);
    Planner planner = Planner.prepare(network.grid, network.scenario);
    Plan plan =
        planner.toPlan(
            planner.solve(Networks.REPEATABLE, Networks.NO_PROVER, Progress.NONE, standing -> {}));
    Plans.store(network.grid, plan, new Edits());
    assertEquals(Map.of(), EcoreUtil.ExternalCrossReferencer.find(network.grid));
    assertEquals(List.of(), Validator.checkPlans(network.grid));
  }

  @Test
  void refusesWhatItCannotPlan() {
    Networks network = Networks.row(0, 5);
    network.scenario.setConfidence(0.9);
    assertTrue(
        assertThrows(PlanningException.class, network::plan)
            .getMessage()
            .contains("needs an outage of some hours"));
    network.generator(0, -1);
    assertTrue(
        assertThrows(PlanningException.class, network::plan)
            .getMessage()
            .contains("must be 0 or more"));
  }

  @Test
  void dropsAnAnswerToANetworkThatHasChanged() throws PlanningException {
    Networks network = Networks.row(0, 5);
    Planner planner = Planner.prepare(network.grid, network.scenario);
    Planner.Answer answer =
        planner.solve(Networks.REPEATABLE, Networks.NO_PROVER, Progress.NONE, standing -> {});
    network.load(1).setKw(6);
    assertThrows(PlanningException.class, () -> planner.toPlan(answer));
  }
}
