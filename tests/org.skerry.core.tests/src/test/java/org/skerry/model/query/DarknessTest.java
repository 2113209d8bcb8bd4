package org.skerry.model.query;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.Example;
import org.skerry.model.SwitchRule;
import org.skerry.planning.PlanningException;
import org.skerry.testing.Networks;

class DarknessTest {
  private static String why(Networks network, int bus) throws PlanningException {
    return new Darkness(network.grid, network.plan()).why(network.load(bus));
  }

  @Example
  void tooLargeCountsTheLoadOnTheWay() throws PlanningException {
    Networks network = Networks.row(10, 200, 5);
    network.generator(0, 100).setName("Diesel");
    assertEquals(
        "It is too large for what is left: reaching it takes 205 kW, and Diesel has 90 kW to"
            + " spare.",
        why(network, 2));
  }

  @Example
  void busesWithNoSwitchBetweenThemCountTogether() throws PlanningException {
    Networks network = Networks.row(10, 5, 200);
    network.generator(0, 100);
    network.scenario.setSwitches(SwitchRule.EXISTING);
    network.branch("0-1").setSwitchable(true);
    assertTrue(why(network, 1).contains("reaching it takes 205 kW"));
  }

  @Example
  void noPathAndLostAndShed() throws PlanningException {
    Networks network = Networks.row(10, 500, 10, 10, 10);
    network.generator(0, 100);
    network.load(1).setSheddable(true);
    network.scenario.getLost().add(network.bus(3));
    assertTrue(why(network, 1).startsWith("It is shed: it takes 500 kW"));
    assertEquals("It is lost in this scenario.", why(network, 3));
    assertTrue(why(network, 4).startsWith("No path"));
  }

  /** Large has room for the last load, but an island may hold one anchor and Small is between. */
  @Example
  void blockedByAnotherIsland() throws PlanningException {
    Networks network = Networks.row(10, 10, 300);
    network.generator(0, 1000).setName("Large");
    network.generator(1, 20).setName("Small");
    assertTrue(why(network, 2).startsWith("It is blocked by another island: Large has 990 kW"));
  }
}
