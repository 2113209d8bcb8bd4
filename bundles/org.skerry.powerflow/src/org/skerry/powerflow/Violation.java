package org.skerry.powerflow;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.skerry.model.Asset;
import org.skerry.model.query.Words;

/** A limit that a load flow breaks, and the element that it belongs to. */
public record Violation(Kind kind, Asset asset, double value, double limit) {
  /** Says what the value and the limit measure. */
  public enum Kind {
    /** Per unit, at a bus. */
    UNDERVOLTAGE,
    /** Per unit, at a bus. */
    OVERVOLTAGE,
    /** The current in a branch, as kVA at nominal voltage. */
    OVERLOAD,
    /** The kW needed with losses, against what the reference and those sharing with it deliver. */
    CAPACITY,
    /** The kVA of a source. */
    SOURCE_RATING,
    /** No figures; the asset is the bus with the largest estimated voltage drop. */
    NO_SOLUTION
  }

  /** How far past the limit the value is, as a share of the limit. */
  public double excess() {
    return kind == Kind.NO_SOLUTION || limit == 0 ? 1 : Math.abs(value - limit) / limit;
  }

  /** One sentence. */
  public String describe() {
    String name = Words.describe(asset);
    String subject = Words.capitalised(name);
    return switch (kind) {
      case UNDERVOLTAGE ->
          subject + " is at " + shown(3) + " pu, below its limit of " + Words.exact(limit) + " pu.";
      case OVERVOLTAGE ->
          subject + " is at " + shown(3) + " pu, above its limit of " + Words.exact(limit) + " pu.";
      case OVERLOAD, SOURCE_RATING ->
          subject
              + " is loaded to "
              + percent()
              + " of its "
              + rounded(limit, 1, RoundingMode.HALF_EVEN)
              + " kVA.";
      case CAPACITY ->
          "With losses, the island of "
              + name
              + " needs "
              + shown(1)
              + " kW, but can get "
              + rounded(limit, 1, RoundingMode.HALF_EVEN)
              + " kW.";
      case NO_SOLUTION ->
          "The load flow does not converge; the voltage sags most towards " + name + ".";
    };
  }

  /** Rounded away from the limit, so that it never reads as being within it. */
  private String shown(int decimals) {
    return rounded(value, decimals, value < limit ? RoundingMode.FLOOR : RoundingMode.CEILING);
  }

  private String percent() {
    return rounded(100 * value / limit, 1, RoundingMode.CEILING) + "%";
  }

  private static String rounded(double number, int decimals, RoundingMode mode) {
    return Words.exact(BigDecimal.valueOf(number).setScale(decimals, mode).doubleValue());
  }
}
