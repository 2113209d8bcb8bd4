package org.skerry.planning.time;

import java.util.SplittableRandom;
import org.skerry.model.Source;

/**
 * How one outage turns out.
 *
 * @param luck decides which sources start; 0 lets them all
 */
public record Draw(double startHour, double loadFactor, double renewableFactor, long luck) {
  /** Just as forecast. */
  public static Draw forecast(double startHour) {
    return new Draw(startHour, 1, 1, 0);
  }

  /** Goes by the source's id, so that it fares alike in every plan that is put to this draw. */
  public boolean starts(Source source) {
    double risk = source.getStartFailureProbability();
    if (risk == 0 || luck == 0) {
      return true;
    }
    long state = luck;
    String id = source.getId();
    for (int at = 0; at < id.length(); at++) {
      state = mix(state + id.charAt(at));
    }
    return (state >>> 11) * 0x1p-53 >= risk;
  }

  static long mix(long seed) {
    return new SplittableRandom(seed).nextLong();
  }
}
