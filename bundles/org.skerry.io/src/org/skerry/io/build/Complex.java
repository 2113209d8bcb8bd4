package org.skerry.io.build;

/** An impedance or an admittance. */
public record Complex(double re, double im) {
  public static final Complex ZERO = new Complex(0, 0);
  public static final Complex ONE = new Complex(1, 0);

  /** From its size and its real part; the imaginary part takes the size's sign. */
  public static Complex ofSize(double size, double re) {
    return new Complex(re, Math.signum(size) * Math.sqrt(Math.max(0, size * size - re * re)));
  }

  public Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  public Complex minus(Complex other) {
    return new Complex(re - other.re, im - other.im);
  }

  public Complex times(double factor) {
    return new Complex(re * factor, im * factor);
  }

  public Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  public Complex over(Complex other) {
    return times(new Complex(other.re, -other.im))
        .times(1 / (other.re * other.re + other.im * other.im));
  }

  public double size() {
    return Math.hypot(re, im);
  }

  /** The arm of a star at the winding that the first two pairs share. */
  public static Complex starArm(Complex pair, Complex otherPair, Complex opposite) {
    return pair.plus(otherPair).minus(opposite).times(0.5);
  }
}
