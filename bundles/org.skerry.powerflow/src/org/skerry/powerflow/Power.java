package org.skerry.powerflow;

/** Active and reactive power. */
public record Power(double kw, double kvar) {
  public static final Power NONE = new Power(0, 0);

  public double kva() {
    return Math.sqrt(kw * kw + kvar * kvar);
  }

  public Power plus(Power other) {
    return new Power(kw + other.kw, kvar + other.kvar);
  }

  public Power minus(Power other) {
    return new Power(kw - other.kw, kvar - other.kvar);
  }

  public Power times(double factor) {
    return new Power(kw * factor, kvar * factor);
  }
}
