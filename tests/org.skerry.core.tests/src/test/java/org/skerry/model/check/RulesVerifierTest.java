package org.skerry.model.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.skerry.model.FlowCheck;
import org.skerry.model.GridFactory;
import org.skerry.model.Plan;
import org.skerry.model.SourceKind;
import org.skerry.model.SwitchingAction;
import org.skerry.model.SwitchingStep;
import org.skerry.planning.PlanningException;
import org.skerry.testing.Networks;

/** The row G(20) - 10 - 8 - 30 - 4 - G(5), with a closed line from bus 0 to bus 2. */
class RulesVerifierTest {
  private final Networks network = Networks.row(0, 10, 8, 30, 4, 0);
  private Plan plan;

  @BeforeEach
  void plan() throws PlanningException {
    network.generator(0, 20);
    network.generator(5, 5);
    network.source(1, SourceKind.GRID, 0);
    network.line(0, 2);
    network
        .scenario
        .getLockedBranches()
        .addAll(List.of(network.branch("0-1"), network.branch("1-2")));
    plan = network.plan();
    assertEquals("2-3 3-4 0-2", Networks.ids(plan.getOpen()));
  }

  @Test
  void rejectsALoopThatCouldOpenUnlessThePlanIsFromBeforeThatRule() {
    plan.getOpen().remove(network.branch("0-2"));
    assertFault("is not radial");
    plan.setEdition(0);
    assertEquals(List.of(), PlanVerifier.faults(network.grid, plan));
  }

  @Test
  void rejectsAFlowAboveARating() {
    network.branch("0-1").setRatingKva(17);
    assertFault("fall short by 1 kW");
  }

  @Test
  void addsUpTheRatingsOfAMeshedIsland() throws PlanningException {
    network.scenario.setAllowMeshed(true);
    network.branch("0-1").setRatingKva(9);
    network.branch("0-2").setRatingKva(9);
    plan = network.plan();
    assertEquals(22, plan.getServedKw());
    network.branch("0-2").setRatingKva(7);
    assertFault("fall short by 2 kW");
  }

  @Test
  void rejectsAReserveThatIsUsed() {
    network.scenario.setReserveMargin(0.05);
    assertEquals(List.of(), PlanVerifier.faults(network.grid, plan));
    network.scenario.setReserveMargin(0.099);
    network.load(4).setKw(4.6);
    assertFault("does not keep its reserve");
  }

  @Test
  void rejectsAClaimToHavePassedTheLoadFlow() {
    plan.setFlowCheck(FlowCheck.PASSED);
    assertFault("has not passed the load flow");
  }

  @Test
  void rejectsAnOrderThatFeedsTheLostGrid() {
    plan.getSteps().removeIf(step -> step.getAction() == SwitchingAction.ISOLATE);
    assertFault("which is lost");
  }

  @Test
  void rejectsAnOrderThatStartsIntoTooMuchLoad() {
    plan.getSteps().removeIf(step -> step.getAsset() == network.branch("2-3"));
    assertFault("exceeds the capacity by 28 kW");
  }

  @Test
  void rejectsAnOrderThatJoinsTwoLiveIslands() throws PlanningException {
    network.line(2, 4).setNormallyOpen(true);
    network.scenario.getLockedBranches().add(network.branch("4-5"));
    plan = network.plan();
    SwitchingStep step = GridFactory.eINSTANCE.createSwitchingStep();
    step.setAction(SwitchingAction.CLOSE);
    step.setAsset(network.branch("2-4"));
    plan.getSteps().add(step);
    assertFault("joins two live islands");
  }

  @Test
  void rejectsAnOrderThatIsIncompleteOrOutOfTurn() {
    plan.getSteps().remove(plan.getSteps().size() - 1);
    assertFault("does not leave");
    plan.getSteps().get(plan.getSteps().size() - 1).setPickedUpKw(1);
    assertFault("picks up other buses or loads");
    plan.getSteps().get(0).setAsset(network.branch("0-1"));
    assertFault("cannot be done");
  }

  private void assertFault(String expected) {
    List<String> faults = PlanVerifier.faults(network.grid, plan);
    assertTrue(faults.stream().anyMatch(fault -> fault.contains(expected)), faults.toString());
  }
}
