package org.skerry.planning.time;

import java.util.Arrays;
import java.util.Locale;
import org.skerry.model.GridFactory;
import org.skerry.model.Profile;
import org.skerry.model.query.Ids;
import org.skerry.model.query.Words;

/**
 * Invented but typical shapes: a week of hours from Monday 00:00, with a peak of 1. They stand in
 * until a planner has measurements.
 */
public enum BuiltInProfile {
  HOUSEHOLD(
      "38 33 31 30 31 37 54 70 66 55 51 52 56 54 51 54 66 86 100 97 88 77 62 47",
      "100 99 98 99 96 94 97"),
  COMMERCIAL(
      "30 29 29 29 30 33 43 63 85 96 99 100 98 98 97 94 88 76 58 47 41 36 33 31",
      "98 100 100 99 96 70 45"),
  INDUSTRIAL(
      "55 54 54 54 56 66 86 97 100 100 99 98 92 97 98 96 90 82 76 73 70 65 59 56",
      "97 100 100 100 95 60 50"),
  SOLAR("0 0 0 0 0 0 4 17 38 61 81 94 100 96 84 65 42 20 5 0 0 0 0 0", "85 100 60 25 45 90 70"),
  WIND(
      "74 72 71 70 70 71 73 77 82 87 92 96 99 100 100 98 95 90 85 81 78 76 75 74",
      "45 15 30 100 75 10 35");

  private final double[] hours;
  private final double[] days;

  /** In percent: each hour of a day, and each day's level. */
  BuiltInProfile(String hours, String days) {
    this.hours = shares(hours);
    this.days = shares(days);
  }

  private static double[] shares(String percents) {
    return Arrays.stream(percents.split(" "))
        .mapToDouble(text -> Integer.parseInt(text) / 100.0)
        .toArray();
  }

  public String label() {
    return Words.capitalised(name().toLowerCase(Locale.ROOT));
  }

  /** A profile that is not yet part of the grid. */
  public Profile create(Ids ids) {
    Profile profile = GridFactory.eINSTANCE.createProfile();
    profile.setId(ids.claim(name().toLowerCase(Locale.ROOT)));
    profile.setName(label());
    for (int day = 0; day < days.length; day++) {
      for (int hour = 0; hour < hours.length; hour++) {
        profile.getFactors().add(Math.round(100 * hours[hour] * level(day, hour)) / 100.0);
      }
    }
    return profile;
  }

  /** Glides from one noon's level to the next, so that midnight has no jump. */
  private double level(int day, int hour) {
    double towards = this == SOLAR ? 0 : Math.max(0, Math.abs(hour - 12) - 6) / 12.0;
    double neighbour = days[Math.floorMod(day + (hour < 12 ? -1 : 1), days.length)];
    return days[day] + towards * (neighbour - days[day]);
  }
}
