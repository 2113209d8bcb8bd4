package org.skerry.planning;

import java.util.function.Function;
import org.skerry.model.Grid;
import org.skerry.model.Scenario;
import org.skerry.model.query.Words;
import org.skerry.planning.time.Draw;
import org.skerry.planning.time.Estimate;
import org.skerry.planning.time.Members;
import org.skerry.planning.time.Sampler;
import org.skerry.planning.time.Tally;
import org.skerry.planning.time.Timeline;

/**
 * Whether an island holds often enough in sampled outages. It passes when the lower end of the 95%
 * interval reaches the chance asked for: first on the search's own samples, and at the end on ten
 * times as many fresh ones.
 */
final class Confidence {
  static final double HIGHEST = 0.999;

  private static final int FEWEST_SAMPLES = 1000;
  private static final int FRESH_TIMES = 10;
  private static final int BATCH = 50;

  private final double wanted;
  private final int samples;
  private final Sampler own;
  private final Sampler fresh;

  Confidence(Grid grid, Scenario scenario, long seed) {
    wanted = scenario.getConfidence();
    samples = (int) Math.max(FEWEST_SAMPLES, 50 / (1 - wanted));
    own = new Sampler(grid, scenario, scenario.getHours(), true, seed);
    fresh = new Sampler(grid, scenario, scenario.getHours(), true, ~seed);
  }

  boolean isLikely(Members members) {
    Function<Draw, Timeline.Verdict> trial = own.trial(members);
    Tally tally = new Tally();
    for (int number = 0; number < samples; number++) {
      tally.add(trial.apply(own.draw(number)));
      if (number % BATCH == BATCH - 1 && tally.holdProbability().high() < wanted) {
        return false;
      }
    }
    return tally.holdProbability().low() >= wanted;
  }

  Estimate onFreshSamples(Members members) {
    return fresh.assess(members, FRESH_TIMES * samples).holdProbability();
  }

  boolean isConfirmed(Members members) {
    return onFreshSamples(members).low() >= wanted;
  }

  String note() {
    return "Each island held in at least "
        + Words.percent(wanted, 1)
        + " of "
        + FRESH_TIMES * samples
        + " fresh sampled outages, which start at any hour.";
  }
}
