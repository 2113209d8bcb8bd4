package org.skerry.solver.util;

import java.math.BigInteger;

/** Arithmetic that does not round or overflow. */
public final class Exact {
  private Exact() {}

  /** Compares {@code a * b} with {@code c * d}. */
  public static int compareProducts(long a, long b, long c, long d) {
    int high = Long.compare(Math.multiplyHigh(a, b), Math.multiplyHigh(c, d));
    return high != 0 ? high : Long.compareUnsigned(a * b, c * d);
  }

  /** {@code a * b / c}, rounded down, for numbers of 0 or more whose result fits. */
  public static long multiplyDivide(long a, long b, long c) {
    if (Math.multiplyHigh(a, b) == 0 && a * b >= 0) {
      return a * b / c;
    }
    return BigInteger.valueOf(a)
        .multiply(BigInteger.valueOf(b))
        .divide(BigInteger.valueOf(c))
        .longValueExact();
  }

  /** The greatest common divisor of two numbers of 0 or more. */
  public static long commonFactor(long a, long b) {
    return b == 0 ? a : commonFactor(b, a % b);
  }
}
