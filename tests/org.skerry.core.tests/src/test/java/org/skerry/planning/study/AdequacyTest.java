package org.skerry.planning.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.LongStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.skerry.model.Plan;
import org.skerry.model.Scenario;
import org.skerry.model.Source;
import org.skerry.model.SourceKind;
import org.skerry.planning.PlanningException;
import org.skerry.planning.time.Estimate;
import org.skerry.planning.time.Tally;
import org.skerry.solver.Limits;
import org.skerry.solver.Progress;
import org.skerry.testing.Networks;
import org.skerry.testing.Shapes;

/** Chances that are known in closed form. */
class AdequacyTest {
  private static final int SAMPLES = 40_000;

  /** The standard normal distribution at 1. */
  private static final double PHI_OF_ONE = 0.841344746;

  private static Adequacy study(
      Networks network, Plan plan, double hours, int samples, Limits limits, Progress progress) {
    Scenario conditions = EcoreUtil.copy(network.scenario);
    conditions.setHours(hours);
    return Adequacy.of(
        network.grid, plan, new Adequacy.Question(conditions, true, samples), limits, progress);
  }

  private static Tally sample(Networks network, double hours) throws PlanningException {
    Plan plan = network.plan();
    assertEquals(1, plan.getIslands().size());
    return study(network, plan, hours, SAMPLES, new Limits(600, 1, 1, 2), Progress.NONE).whole();
  }

  /** Within twice the interval, which is about four standard errors. */
  private static void assertNear(double expected, Estimate found) {
    assertEquals(expected, found.value(), found.high() - found.low());
    assertTrue(found.high() - found.low() < 0.1 * expected, "the interval says something");
  }

  @Test
  void anIslandHoldsWhenItsSourceStartsAndItsLoadIsNotTooHigh() throws PlanningException {
    Networks network = Networks.row(100);
    network.generator(0, 110).setStartFailureProbability(0.2);
    network.scenario.setLoadForecastError(0.1);
    Tally tally = sample(network, 2);
    assertNear(0.8 * PHI_OF_ONE, tally.holdProbability());
    double meanExcessKw = 10 * (Math.exp(-0.5) / Math.sqrt(2 * Math.PI) - (1 - PHI_OF_ONE));
    assertNear(2 * (0.2 * 100 + 0.8 * meanExcessKw), tally.unservedKwh());
  }

  @Test
  void solarHoldsWhenTheWholeOutageFallsInDaylightAndTheSkyIsClearEnough()
      throws PlanningException {
    Networks network = Networks.row(80);
    Source solar = network.source(0, SourceKind.SOLAR, 100);
    solar.setGridForming(true);
    solar.setProfile(Shapes.daylight(network));
    network.scenario.setRenewableForecastError(0.2);
    assertNear((12 - 3) / 24.0 * PHI_OF_ONE, sample(network, 3).holdProbability());
  }

  @Test
  void sourcesFailApartAndFollowersNeedOneThatForms() throws PlanningException {
    Networks network = Networks.row(0, 100);
    network.generator(0, 1).setStartFailureProbability(0.5);
    network.generator(0, 1).setStartFailureProbability(0.4);
    network.source(0, SourceKind.WIND, 100);
    network.scenario.setMaxAnchors(0);
    assertNear(1 - 0.5 * 0.4, sample(network, 1).holdProbability());
  }

  @Test
  void theIntervalCoversTheTruthAsOftenAsItSays() throws PlanningException {
    Networks network = Networks.row(100);
    network.generator(0, 110).setStartFailureProbability(0.1);
    Plan plan = network.plan();
    long covered =
        LongStream.range(0, 400)
            .mapToObj(
                seed ->
                    study(network, plan, 1, 250, new Limits(600, 1, seed, 1), Progress.NONE)
                        .whole()
                        .holdProbability())
            .filter(found -> found.low() <= 0.9 && 0.9 <= found.high())
            .count();
    assertEquals(380, covered, 14);
  }

  @Test
  void threadsChangeNothingAndCancellingKeepsTheSamplesSoFar() throws PlanningException {
    Networks network = Networks.row(100);
    network.generator(0, 110);
    network.scenario.setLoadForecastError(0.1);
    Plan plan = network.plan();
    assertEquals(
        study(network, plan, 2, 3001, new Limits(600, 1, 7, 1), Progress.NONE).findings().rows(),
        study(network, plan, 2, 3001, new Limits(600, 1, 7, 3), Progress.NONE).findings().rows());
    Adequacy stopped = study(network, plan, 2, 1000, new Limits(600, 1, 7, 1), new StopAt(0.5));
    assertEquals(500, stopped.whole().samples());
    assertFalse(stopped.findings().complete());
  }
}
