package org.skerry.io.dss.parts;

import java.util.Arrays;
import org.skerry.io.build.GridBuilder;
import org.skerry.io.dss.syntax.Argument;
import org.skerry.model.Profile;
import org.skerry.model.files.FileProblem;

/** Factors over time, or with {@code useactual} powers. */
public final class LoadShape extends Part {
  private static final double[] NONE = {};

  public boolean isActual;
  private int points = Integer.MAX_VALUE;
  private double hoursApart = 1;
  private double[] hours = NONE;
  private double[] active = NONE;
  private double[] reactive = NONE;
  private double base;
  private double reactiveBase;

  /** Found once, since thousands of loads may ask. */
  private int peakAt = -1;

  @Override
  void set(Argument value, Circuit circuit) throws FileProblem {
    peakAt = -1;
    switch (value.name()) {
      case "npts" -> points = value.whole(0, Integer.MAX_VALUE);
      case "interval" -> hoursApart = value.number();
      case "minterval" -> hoursApart = value.number() / 60;
      case "sinterval" -> hoursApart = value.number() / 3600;
      case "mult", "pmult" -> active = cut(NumberFiles.array(value, circuit));
      case "qmult" -> reactive = cut(NumberFiles.array(value, circuit));
      case "hour" -> {
        hours = cut(NumberFiles.array(value, circuit));
        hoursApart = 0;
      }
      case "csvfile", "pqcsvfile", "sngfile", "dblfile" -> readFile(value, circuit);
      case "useactual" -> isActual = value.flag();
      case "pbase" -> base = value.number();
      case "qbase" -> reactiveBase = value.number();
      case "action" -> {
        if (value.startsWith("n")) {
          circuit.countShapeValues(active.length + reactive.length, value.place());
          active = normalised(active, base);
          reactive = normalised(reactive, reactiveBase);
          isActual = false;
        }
      }
      default -> {}
    }
  }

  /** {@code npts} only ever shortens: nothing is allocated by it. */
  private double[] cut(double[] values) {
    return values.length > points ? Arrays.copyOf(values, points) : values;
  }

  private void readFile(Argument file, Circuit circuit) throws FileProblem {
    int first = hoursApart == 0 ? 1 : 0;
    int width = first + (file.name().equals("pqcsvfile") ? 2 : 1);
    double[][] columns = NumberFiles.columns(file, width, circuit);
    hours = first == 0 ? NONE : cut(columns[0]);
    active = cut(columns[first]);
    reactive = width > first + 1 ? cut(columns[first + 1]) : reactive;
  }

  private static double[] normalised(double[] values, double base) {
    double most = base > 0 ? base : Arrays.stream(values).map(Math::abs).max().orElse(0);
    return most == 0 ? values : Arrays.stream(values).map(value -> value / most).toArray();
  }

  @Override
  void copy(Part model) {
    LoadShape from = (LoadShape) model;
    isActual = from.isActual;
    points = from.points;
    hoursApart = from.hoursApart;
    hours = from.hours;
    active = from.active;
    reactive = from.reactive;
    base = from.base;
    reactiveBase = from.reactiveBase;
    peakAt = -1;
  }

  public boolean isEmpty() {
    return active.length == 0;
  }

  double peak() {
    return isEmpty() ? 0 : active[peakIndex()];
  }

  double reactiveAtPeak() {
    return peakIndex() < reactive.length ? reactive[peakIndex()] : 0;
  }

  private int peakIndex() {
    if (peakAt < 0) {
      peakAt = 0;
      for (int i = 1; i < active.length; i++) {
        peakAt = Math.abs(active[i]) > Math.abs(active[peakAt]) ? i : peakAt;
      }
    }
    return peakAt;
  }

  /** As factors on these powers, which are 1 unless the shape holds powers itself. */
  public Profile toProfile(GridBuilder builder, double kw, double kvar) throws FileProblem {
    if (points != Integer.MAX_VALUE && active.length < points) {
      place().warn("a LoadShape has fewer values than its npts; those that it has are taken");
    }
    if (reactive.length != 0 && reactive.length != active.length) {
      place().warn("a LoadShape's qmult differs in length from its mult, and is left out");
    }
    double step = hoursApart == 0 ? evenStep() : hoursApart;
    boolean hasReactive = reactive.length == active.length && kvar != 0;
    return builder.profile(
        id(),
        step * 60,
        even(active, step, kw),
        hasReactive ? even(reactive, step, kvar) : NONE,
        place());
  }

  /**
   * For values at given hours: their closest spacing, but no finer than a hundredth of the mean.
   */
  private double evenStep() throws FileProblem {
    if (hours.length != active.length) {
      throw place().refuse("with interval 0 it needs an hour for each value");
    }
    double step = Double.POSITIVE_INFINITY;
    for (int i = 1; i < hours.length; i++) {
      if (hours[i] < hours[i - 1]) {
        throw place().refuse("its hours must rise");
      }
      step = hours[i] > hours[i - 1] ? Math.min(step, hours[i] - hours[i - 1]) : step;
    }
    double span = hours[hours.length - 1] - hours[0];
    if (!Double.isFinite(span)) {
      throw place().refuse("its hours are too far apart");
    }
    return span == 0 ? 1 : Math.max(step, span / Math.min(100.0 * hours.length, 1e6));
  }

  private double[] even(double[] values, double step, double unit) {
    if (hoursApart != 0) {
      return Arrays.stream(values).map(value -> value / unit).toArray();
    }
    double[] even = new double[1 + (int) Math.round((hours[hours.length - 1] - hours[0]) / step)];
    int before = 0;
    for (int i = 0; i < even.length; i++) {
      double hour = hours[0] + i * step;
      while (before + 1 < hours.length && hours[before + 1] <= hour) {
        before++;
      }
      int after = Math.min(before + 1, hours.length - 1);
      double share = after == before ? 0 : (hour - hours[before]) / (hours[after] - hours[before]);
      even[i] = (values[before] + share * (values[after] - values[before])) / unit;
    }
    return even;
  }
}
