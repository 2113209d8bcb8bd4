package org.skerry.model.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.common.util.ECollections;
import org.junit.jupiter.api.Test;
import org.skerry.model.Plan;
import org.skerry.model.Source;
import org.skerry.model.files.FileProblem;
import org.skerry.model.files.GridFile;
import org.skerry.planning.PlanningException;
import org.skerry.testing.Networks;
import org.skerry.testing.Places;

class ValidatorTest {
  private final Networks network = Networks.row(0, 10);

  @Test
  void theExampleIsClean() throws FileProblem {
    assertEquals(List.of(), Validator.check(GridFile.load(Places.EXAMPLE)));
  }

  @Test
  void namesTheElementTheValueAndTheRule() {
    network.load(1).setName("Dairy");
    network.load(1).setPriority(0);
    network.generator(0, Double.NaN);
    network.bus(1).setNominalKv(0.4);
    network.addBus(0);
    assertEquals(
        List.of(
            "true generator 'gen-0' has capacityKw NaN, which must be a number within ±10000000000",
            "true load 'load-1' (Dairy) has priority 0, which must be from 0.001 to 1000000",
            "false bus '2' is connected to no other bus",
            "false line '0-1' joins 11 kV to 0.4 kV, but is no transformer"),
        Validator.check(network.grid).stream()
            .map(found -> found.isError() + " " + found)
            .toList());
  }

  @Test
  void onlyWhatAPlanDependsOnMakesItStale() throws PlanningException {
    Source generator = network.generator(0, 20);
    Plan plan = network.plan();
    network.bus(0).setX(500);
    network.load(1).setName("Dairy");
    ECollections.reverse(network.grid.getBuses());
    assertFalse(Fingerprint.isStale(network.grid, plan));

    network.bus(0).getSources().add(generator);
    assertTrue(Fingerprint.isStale(network.grid, plan));
    network.bus(1).getSources().add(generator);
    assertFalse(Fingerprint.isStale(network.grid, plan));
    network.scenario.setShedLoads(true);
    assertTrue(Fingerprint.isStale(network.grid, plan));
  }

  /** Were this digest to change, every saved plan would turn stale. */
  @Test
  void theFingerprintIsPartOfTheFormat() {
    assertEquals(
        "d74ae378db9958ed653cc194c284db9d", Fingerprint.of(network.grid, network.scenario));
  }
}
