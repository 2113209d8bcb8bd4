package org.skerry.powerflow;

/**
 * A live branch in a solved load flow, with the power that enters it at each end.
 *
 * @param loading the larger current of the two ends as a share of the rated one; 0 with no rating
 */
public record BranchState(Power from, Power to, double loading) {
  public double lossesKw() {
    return from.kw() + to.kw();
  }
}
