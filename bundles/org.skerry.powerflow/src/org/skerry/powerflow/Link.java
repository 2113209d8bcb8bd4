package org.skerry.powerflow;

import org.apache.commons.math3.complex.Complex;
import org.skerry.model.Branch;

/**
 * A pi section in per unit, behind an ideal transformer at the from node.
 *
 * @param shunt the admittance of both ends together
 * @param shift in radians, by which the to node lags
 */
record Link(int from, int to, Complex impedance, Complex shunt, double tap, double shift) {
  /**
   * Switches get this reactance, on a base of the circuit's whole load. It drops no more than a
   * millionth of the voltage and loses nothing, and it shares the current in a loop of switches.
   */
  static final double LEAST_IMPEDANCE = 1e-6;

  static Link of(Branch branch, int from, int to, double baseKva) {
    double kv = branch.getTo().getNominalKv();
    double baseOhm = 1000 * kv * kv / baseKva;
    double r = branch.getResistanceOhm() / baseOhm;
    double x = branch.getReactanceOhm() / baseOhm;
    return new Link(
        from,
        to,
        new Complex(r, r * r + x * x < LEAST_IMPEDANCE * LEAST_IMPEDANCE ? LEAST_IMPEDANCE : x),
        new Complex(branch.getConductanceMicroS(), branch.getSusceptanceMicroS())
            .multiply(baseOhm / 1e6),
        branch.getTapRatio(),
        Math.toRadians(branch.getPhaseShiftDegrees()));
  }

  /** Holds the to node at a fixed ratio and angle from the other. */
  static Link rigid(int from, int to, double tap, double shift) {
    return new Link(from, to, new Complex(0, LEAST_IMPEDANCE), Complex.ZERO, tap, shift);
  }

  /** Its ends cannot be held at voltages of their own. */
  boolean isStiff() {
    return impedance.abs() < 2 * LEAST_IMPEDANCE;
  }

  /** The power that enters at the from end and at the to end, at these voltages. */
  Complex[] powers(Complex atFrom, Complex atTo) {
    Complex inner = atFrom.multiply(new Complex(Math.cos(shift) / tap, -Math.sin(shift) / tap));
    Complex series = inner.subtract(atTo).divide(impedance);
    Complex half = shunt.divide(2);
    return new Complex[] {
      inner.multiply(inner.multiply(half).add(series).conjugate()),
      atTo.multiply(atTo.multiply(half).subtract(series).conjugate())
    };
  }

  /** The power that one end draws at 1 pu while the other is open. */
  Complex charging(boolean atFrom) {
    Complex half = shunt.divide(2);
    Complex admittance = half.add(half.divide(half.multiply(impedance).add(1)));
    return admittance.conjugate().divide(atFrom ? tap * tap : 1);
  }
}
