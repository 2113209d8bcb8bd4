package org.skerry.planning.time;

/** Sums over sampled outages. */
public final class Tally {
  private long samples;
  private long held;
  private double unserved;
  private double unservedSquares;
  private double hours;

  public void add(Timeline.Verdict verdict) {
    samples++;
    held += verdict.holds() ? 1 : 0;
    unserved += verdict.unservedKwh();
    unservedSquares += verdict.unservedKwh() * verdict.unservedKwh();
    hours += verdict.lastsHours();
  }

  public void add(Tally other) {
    samples += other.samples;
    held += other.held;
    unserved += other.unserved;
    unservedSquares += other.unservedSquares;
    hours += other.hours;
  }

  public long samples() {
    return samples;
  }

  public Estimate holdProbability() {
    return Estimate.ofShare(held, samples);
  }

  public Estimate unservedKwh() {
    return Estimate.ofMean(unserved, unservedSquares, samples);
  }

  public double meanHoursLasted() {
    return samples == 0 ? 0 : hours / samples;
  }
}
