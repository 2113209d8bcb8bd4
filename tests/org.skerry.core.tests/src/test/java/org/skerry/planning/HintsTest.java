package org.skerry.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.skerry.model.SwitchRule;
import org.skerry.testing.Networks;

class HintsTest {
  private static List<String> hints(Networks network) throws PlanningException {
    return network.plan().getHints().stream()
        .map(
            hint ->
                (hint.getKind() + " " + hint.getGainKw() + " " + Networks.ids(hint.getAssets()))
                    .strip())
        .toList();
  }

  @Test
  void twoAnchorsCarryWhatNeitherCanAlone() throws PlanningException {
    Networks network = Networks.row(0, 15, 0);
    network.generator(0, 10);
    network.generator(2, 10);
    assertEquals(List.of("moreAnchors 15.0"), hints(network));
    network.scenario.setMaxAnchors(2);
    assertEquals(List.of(), hints(network));
  }

  @Test
  void sheddingOpensTheWayPastALargeLoad() throws PlanningException {
    Networks network = Networks.row(0, 50, 8);
    network.generator(0, 10);
    assertEquals(List.of("shedding 8.0"), hints(network));
  }

  @Test
  void namesTheBestPlaceForANewSwitchUnlessItIsLocked() throws PlanningException {
    Networks network = Networks.row(0, 4, 5, 50);
    network.generator(0, 10);
    network.branch("0-1").setSwitchable(true);
    network.scenario.setSwitches(SwitchRule.EXISTING);
    assertTrue(hints(network).contains("newSwitch 9.0 2-3"));
    network.scenario.getLockedBranches().add(network.branch("2-3"));
    assertTrue(hints(network).contains("newSwitch 4.0 1-2"));
  }

  @Test
  void saysWhenRatingsHoldLoadBack() throws PlanningException {
    Networks network = Networks.row(0, 8);
    network.generator(0, 10);
    network.branch("0-1").setRatingKva(5);
    assertEquals(List.of("ratings 8.0"), hints(network));
  }

  @Test
  void keepsQuietAboutASmallGain() throws PlanningException {
    Networks network = Networks.row(100, 0, 50, 2);
    network.generator(1, 110);
    assertEquals(List.of(), hints(network));
  }
}
