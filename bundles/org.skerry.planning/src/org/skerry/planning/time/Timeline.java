package org.skerry.planning.time;

import java.util.Arrays;
import java.util.List;
import org.skerry.model.Source;
import org.skerry.model.query.Outage;
import org.skerry.model.query.Window;
import org.skerry.model.query.Words;

/** An island's balance at every step of a window, as forecast. */
public final class Timeline {
  private final Window window;
  private final Balance balance;
  private final double[] loadKw;
  private final double[] generationKw;
  private final double[] unservedKw;
  private final double[][] storageKw;
  private final double[][] charge;

  /** Whether an island holds and for how long, without the steps. */
  public record Verdict(boolean holds, double lastsHours, double servedKwh, double unservedKwh) {
    /** Such as "holds for all 24 hours". */
    public String words() {
      String hours = Words.exact(Math.floor(lastsHours * 10 + 1e-6) / 10);
      return holds
          ? "holds for all " + Words.exact(Math.round(lastsHours * 100) / 100.0) + " hours"
          : "runs short after "
              + hours
              + " hours, by "
              + Words.exact(Math.ceil(unservedKwh * 10) / 10)
              + " kWh in all";
    }
  }

  private Timeline(Window window, Outage outage, Members members) {
    this.window = window;
    balance = new Balance(window, outage, members);
    int units = balance.batteries.units.size();
    loadKw = new double[window.steps()];
    generationKw = new double[window.steps()];
    unservedKw = new double[window.steps()];
    storageKw = new double[units][window.steps()];
    charge = new double[units][window.steps() + 1];
    for (int unit = 0; unit < units; unit++) {
      charge[unit][0] = balance.batteries.stateOfCharge(unit);
    }
    balance.run(Draw.forecast(window.hourAt(0)), window.hours(), this::record);
  }

  public static Timeline of(Window window, Outage outage, Members members) {
    return new Timeline(window, outage, members);
  }

  /** Quicker than {@link #of}, since it keeps no step. */
  public static Verdict judge(Window window, Outage outage, Members members) {
    Balance balance = new Balance(window, outage, members);
    balance.run(Draw.forecast(window.hourAt(0)), window.hours(), null);
    return verdictOf(balance);
  }

  static Verdict verdictOf(Balance balance) {
    return new Verdict(balance.holds(), balance.lastsHours, balance.servedKwh, balance.unservedKwh);
  }

  private void record(int step, double load, double generation, double unservedKwh) {
    double hours = window.hoursOf(step);
    loadKw[step] = load;
    generationKw[step] = generation;
    unservedKw[step] = unservedKwh / hours;
    for (int unit = 0; unit < charge.length; unit++) {
      storageKw[unit][step] =
          (load > generation ? 1 : -1) * balance.batteries.movedKwh(unit) / hours;
      charge[unit][step + 1] = balance.batteries.stateOfCharge(unit);
    }
  }

  public Window window() {
    return window;
  }

  public Verdict verdict() {
    return verdictOf(balance);
  }

  public double loadKw(int step) {
    return loadKw[step];
  }

  /** What all but storage could give, less the reserve; infinite with a grid that has no limit. */
  public double generationKw(int step) {
    return generationKw[step];
  }

  public double unservedKw(int step) {
    return unservedKw[step];
  }

  /** The storage that takes part, whose places in this list are the units below. */
  public List<Source> storage() {
    return balance.batteries.units;
  }

  /** Above zero when it discharges. */
  public double storageKw(int unit, int step) {
    return storageKw[unit][step];
  }

  public double storageKw(int step) {
    return Arrays.stream(storageKw).mapToDouble(unit -> unit[step]).sum();
  }

  /** As the step begins; for {@code window().steps()}, at the end. */
  public double stateOfCharge(int unit, int step) {
    return charge[unit][step];
  }

  /** Of all storage together; 0 when there is none. */
  public double stateOfCharge(int step) {
    double stored = 0;
    double whole = 0;
    for (int unit = 0; unit < charge.length; unit++) {
      stored += charge[unit][step] * storage().get(unit).getEnergyKwh();
      whole += storage().get(unit).getEnergyKwh();
    }
    return whole == 0 ? 0 : stored / whole;
  }
}
