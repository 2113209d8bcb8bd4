package org.skerry.model.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.skerry.model.Island;
import org.skerry.model.Plan;
import org.skerry.model.SwitchRule;
import org.skerry.planning.PlanningException;
import org.skerry.testing.Networks;

/** The row G(20) - 10 - 8 - 30 - G(5) with 3, and a tie from end to end. Bus 3 stays dark. */
class PlanVerifierTest {
  private final Networks network = Networks.row(0, 10, 8, 30, 3);
  private Plan plan;
  private Island first;

  @BeforeEach
  void plan() throws PlanningException {
    network.generator(0, 20);
    network.generator(4, 5);
    network.line(0, 4).setNormallyOpen(true);
    plan = network.plan();
    first = plan.getIslands().get(0);
    assertEquals(List.of(), PlanVerifier.faults(network.grid, plan));
  }

  @Test
  void rejectsAnOverload() {
    network.load(1).setKw(13);
    assertFault("overloaded by 1 kW");
  }

  @Test
  void rejectsABoundaryLeftClosed() {
    plan.getOpen().remove(network.branch("2-3"));
    assertFault("not cut off from bus '3'");
  }

  @Test
  void rejectsAnIslandInPieces() {
    plan.getOpen().add(network.branch("1-2"));
    assertFault("bus '2' is not connected");
  }

  @Test
  void rejectsABusInTwoIslands() {
    plan.getIslands().get(1).getBuses().add(network.bus(2));
    assertFault("in two islands");
  }

  @Test
  void rejectsTwoAnchorsInOneIsland() {
    plan.getIslands().remove(1);
    plan.getClose().add(network.branch("0-4"));
    first.getBuses().add(network.bus(4));
    assertFault("has 2 anchors");
  }

  @Test
  void rejectsAnIslandThatCannotStart() {
    first.getAnchors().get(0).setGridForming(false);
    assertFault("no source that can start it");
  }

  @Test
  void rejectsWhatIsLost() {
    network.scenario.getLost().add(network.branch("1-2"));
    assertFault("bus '2' is not connected");
    network.scenario.getLost().add(network.bus(1));
    assertFault("bus '1' is lost");
  }

  @Test
  void rejectsSwitchingThatCannotBeDone() {
    network.scenario.setSwitches(SwitchRule.EXISTING);
    assertFault("line '2-3' cannot be opened");
    plan.getClose().add(network.branch("0-1"));
    assertFault("line '0-1' cannot be closed");
  }

  @Test
  void rejectsSheddingThatCannotBeDone() {
    plan.getShed().add(network.load(1));
    assertFault("cannot be shed");
    network.load(3).setSheddable(true);
    plan.getShed().add(network.load(3));
    assertFault("is shed, but is in no island");
  }

  @Test
  void rejectsWrongListsAndFigures() {
    first.getAnchors().clear();
    assertFault("lists other anchors");
    first.getSources().clear();
    assertFault("lists other sources");
    first.setCapacityKw(21);
    assertFault("is 20 kW, not 21");
    plan.setServedKw(19);
    assertFault("the served load is 21 kW, not 19");
    plan.setDemandKw(1);
    assertFault("the demand is 51 kW");
    plan.setBoundKw(17);
    assertFault("more than its own bound");
    plan.setOptimal(!plan.isOptimal());
    assertFault("called optimal");
    first.getBuses().clear();
    assertFault("has no bus");
  }

  private void assertFault(String expected) {
    List<String> faults = PlanVerifier.faults(network.grid, plan);
    assertTrue(faults.stream().anyMatch(fault -> fault.contains(expected)), faults.toString());
  }
}
