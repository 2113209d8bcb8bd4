package org.skerry.planning.time;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.skerry.model.Source;
import org.skerry.model.query.Outage;
import org.skerry.model.query.Watts;

/**
 * The storage of one island, dispatched with no foresight: the unit that would last longest gives
 * first, and the one that would run out soonest charges first. This leaves the least energy
 * unserved for one unit, and for several that neither recharge nor charge each other (Evans,
 * Tindemans and Angeli, 2019). In other cases it is a dispatch that works, though foresight might
 * do better.
 *
 * <p>Energy is counted as what can be delivered, so the round trip's loss falls on charging.
 */
final class Batteries {
  private static final int MOST_ROUNDS = 200;
  private static final double CLOSE = 1e-13;

  final List<Source> units;
  private final double[] ratedKw;
  private final double[] fullKwh;
  private final double[] firstKwh;
  private final double[] roundTrip;

  private final double[] kw;
  private final double[] leftKwh;

  // Unit i moves base[i] + slope[i] * level, kept between 0 and most[i].
  private final double[] base;
  private final double[] slope;
  private final double[] most;
  private final double[] moved;

  Batteries(List<Source> sources, Outage outage) {
    units =
        sources.stream()
            .filter(unit -> Members.isStorage(unit) && unit.getEnergyKwh() > 0)
            .filter(unit -> unit.getEfficiency() > 0 && outage.usableWatts(unit) > 0)
            .toList();
    ratedKw = each(unit -> Watts.toKw(outage.usableWatts(unit)));
    fullKwh = each(unit -> deliverable(unit, 1));
    firstKwh = each(unit -> deliverable(unit, unit.getStateOfCharge()));
    roundTrip = each(Source::getEfficiency);
    kw = ratedKw.clone();
    // Below zero for a unit that starts under its least charge.
    leftKwh = firstKwh.clone();
    base = new double[kw.length];
    slope = new double[kw.length];
    most = new double[kw.length];
    moved = new double[kw.length];
  }

  private double[] each(ToDoubleFunction<Source> value) {
    return units.stream().mapToDouble(value).toArray();
  }

  private static double deliverable(Source unit, double charge) {
    return (charge - unit.getMinStateOfCharge())
        * unit.getEnergyKwh()
        * Math.sqrt(unit.getEfficiency());
  }

  void reset(int unit, boolean starts) {
    kw[unit] = starts ? ratedKw[unit] : 0;
    leftKwh[unit] = firstKwh[unit];
  }

  double stateOfCharge(int unit) {
    Source source = units.get(unit);
    return source.getMinStateOfCharge()
        + leftKwh[unit] / Math.sqrt(roundTrip[unit]) / source.getEnergyKwh();
  }

  /** The energy that the unit gave or took in the last call. */
  double movedKwh(int unit) {
    return moved[unit];
  }

  /** For how much of these hours the power can be kept up. */
  double lasts(double needKw, double hours) {
    double low = 0;
    double high = hours;
    if (canGive(hours) >= needKw * hours) {
      return hours;
    }
    while (high - low > 1e-10 * hours) {
      double middle = (low + high) / 2;
      if (canGive(middle) >= needKw * middle) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  double canGive(double hours) {
    double kwh = 0;
    for (int unit = 0; unit < kw.length; unit++) {
      kwh += Math.min(kw[unit] * hours, Math.max(0, leftKwh[unit]));
    }
    return kwh;
  }

  void discharge(double kwh, double hours) {
    for (int unit = 0; unit < kw.length; unit++) {
      base[unit] = leftKwh[unit];
      slope[unit] = ratedKw[unit];
      most[unit] = Math.min(kw[unit] * hours, Math.max(0, leftKwh[unit]));
    }
    share(kwh);
    for (int unit = 0; unit < kw.length; unit++) {
      leftKwh[unit] -= moved[unit];
    }
  }

  void charge(double kwh, double hours) {
    for (int unit = 0; unit < kw.length; unit++) {
      base[unit] = -leftKwh[unit] / roundTrip[unit];
      slope[unit] = ratedKw[unit] / roundTrip[unit];
      most[unit] =
          Math.min(kw[unit] * hours, Math.max(0, fullKwh[unit] - leftKwh[unit]) / roundTrip[unit]);
    }
    share(kwh);
    for (int unit = 0; unit < kw.length; unit++) {
      leftKwh[unit] += moved[unit] * roundTrip[unit];
    }
  }

  /** Finds the level at which the units together move the energy: Newton's method in a bracket. */
  private void share(double kwh) {
    double all = 0;
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int unit = 0; unit < kw.length; unit++) {
      all += most[unit];
      moved[unit] = Math.min(most[unit], kwh);
      low = Math.min(low, -base[unit] / slope[unit]);
      high = Math.max(high, (most[unit] - base[unit]) / slope[unit]);
    }
    if (all <= kwh || kw.length == 1 || kwh == 0) {
      return;
    }
    double level = (low + high) / 2;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double excess = -kwh;
      double rate = 0;
      for (int unit = 0; unit < kw.length; unit++) {
        moved[unit] = Math.max(0, Math.min(most[unit], base[unit] + slope[unit] * level));
        excess += moved[unit];
        rate += moved[unit] > 0 && moved[unit] < most[unit] ? slope[unit] : 0;
      }
      if (Math.abs(excess) <= CLOSE * all) {
        return;
      }
      if (excess > 0) {
        high = level;
      } else {
        low = level;
      }
      double next = level - excess / rate;
      level = next > low && next < high ? next : (low + high) / 2;
    }
  }
}
