package org.skerry.planning.time;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.model.Load;
import org.skerry.model.Profile;
import org.skerry.model.Source;
import org.skerry.model.query.Outage;
import org.skerry.model.query.Watts;
import org.skerry.model.query.Window;

/** One island's powers over a window, on arrays, to be run through any span of it. One thread. */
final class Balance {
  /** A shortfall below a thousandth of a watt is rounding. */
  private static final double ROUNDING_KW = 1e-6;

  /** Sources that are alike in all that matters here. One that may fail to start stands alone. */
  private record Kind(@Nullable Profile profile, boolean renewable, @Nullable Source fallible) {}

  /** Told of each step after its storage has been dispatched. */
  interface Recorder {
    void step(int step, double loadKw, double generationKw, double unservedKwh);
  }

  final Batteries batteries;
  private final Window window;
  private final double[] loadKw;
  private final Kind[] kinds;
  private final double[] ratedKw;
  private final double[][] factors;
  private final double[] startedKw;
  private final List<Source> forming;

  double servedKwh;
  double unservedKwh;
  double lastsHours;

  Balance(Window window, Outage outage, Members members) {
    this.window = window;
    Map<double[], Long> loadWatts = new LinkedHashMap<>();
    Map<Kind, Double> generation = new LinkedHashMap<>();
    for (Load load : members.loads()) {
      if (load.getKw() > 0) {
        loadWatts.merge(window.factors(load.getProfile()), Watts.of(load.getKw()), Long::sum);
      } else {
        Kind kind = new Kind(load.getProfile(), true, null);
        generation.merge(kind, Watts.toKw(outage.usableWatts(load)), Double::sum);
      }
    }
    for (Source source : members.sources()) {
      if (!Members.isStorage(source)) {
        boolean unlimited = Outage.isUnlimited(source);
        generation.merge(
            new Kind(
                unlimited ? null : source.getProfile(),
                Members.isRenewable(source),
                source.getStartFailureProbability() > 0 ? source : null),
            unlimited ? Double.POSITIVE_INFINITY : Watts.toKw(outage.usableWatts(source)),
            Double::sum);
      }
    }
    loadKw = new double[window.steps()];
    loadWatts.forEach(this::addLoad);
    kinds = generation.keySet().toArray(Kind[]::new);
    ratedKw = generation.values().stream().mapToDouble(Double::doubleValue).toArray();
    startedKw = ratedKw.clone();
    factors = new double[kinds.length][];
    Arrays.setAll(factors, kind -> window.factors(kinds[kind].profile()));
    forming = members.sources().stream().filter(outage::formsGrid).toList();
    batteries = new Batteries(members.sources(), outage);
  }

  private void addLoad(double[] shape, long watts) {
    double kw = Watts.toKw(watts);
    for (int step = 0; step < loadKw.length; step++) {
      loadKw[step] += kw * shape[step];
    }
  }

  boolean holds() {
    return unservedKwh == 0;
  }

  void run(Draw draw, double hours, @Nullable Recorder recorder) {
    boolean formed = start(draw);
    double end = draw.startHour() + hours;
    servedKwh = 0;
    unservedKwh = 0;
    lastsHours = hours;
    for (int step = window.stepAt(draw.startHour());
        step < window.steps() && window.hourAt(step) < end;
        step++) {
      double from = Math.max(draw.startHour(), window.hourAt(step));
      double length = Math.min(end, window.hourAt(step + 1)) - from;
      double load = loadKw[step] * draw.loadFactor();
      double generation = formed ? generationKw(step, draw.renewableFactor()) : 0;
      double missing = settle(load - generation, length, from - draw.startHour());
      servedKwh += Math.max(0, load) * length - missing;
      unservedKwh += missing;
      if (recorder != null) {
        recorder.step(step, load, generation, missing);
      }
    }
  }

  /** Whether a grid is formed. Members with no forming source are taken to be fed by one. */
  private boolean start(Draw draw) {
    boolean formed = forming.isEmpty();
    for (Source source : forming) {
      formed |= draw.starts(source);
    }
    for (int kind = 0; kind < kinds.length; kind++) {
      Source fallible = kinds[kind].fallible();
      startedKw[kind] = fallible == null || draw.starts(fallible) ? ratedKw[kind] : 0;
    }
    for (int unit = 0; unit < batteries.units.size(); unit++) {
      batteries.reset(unit, formed && draw.starts(batteries.units.get(unit)));
    }
    return formed;
  }

  private double generationKw(int step, double renewableFactor) {
    double kw = 0;
    for (int kind = 0; kind < kinds.length; kind++) {
      double factor = Math.max(0, factors[kind][step]);
      if (kinds[kind].renewable()) {
        // Better weather than forecast gives no more than the nameplate.
        factor = Math.min(factor * renewableFactor, Math.max(1, factor));
      }
      kw += startedKw[kind] * factor;
    }
    return kw;
  }

  /** Returns the energy that is missing. */
  private double settle(double needKw, double hours, double elapsed) {
    if (needKw <= 0) {
      batteries.charge(-needKw * hours, hours);
      return 0;
    }
    double missing = needKw * hours - batteries.canGive(hours);
    boolean fails = missing > ROUNDING_KW * hours;
    if (fails && holds()) {
      lastsHours = elapsed + batteries.lasts(needKw, hours);
    }
    batteries.discharge(needKw * hours, hours);
    return fails ? missing : 0;
  }
}
