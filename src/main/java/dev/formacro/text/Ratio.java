package dev.formacro.text;

import java.math.BigInteger;

/** Divides whole numbers of any size into a double, with a single rounding. */
public final class Ratio {
  /** A double's significant bits, and the power of two of its smallest. */
  private static final int PRECISION = 53;

  private static final int LOWEST_BIT = -1074;

  private Ratio() {}

  /** Returns the double nearest to a quotient whose divisor is positive. The caller pays. */
  public static double nearest(BigInteger dividend, BigInteger divisor) {
    return dividend.signum() == 0 ? 0 : dividend.signum() * magnitude(dividend.abs(), divisor);
  }

  private static double magnitude(BigInteger dividend, BigInteger divisor) {
    int lastBit = Math.max(LOWEST_BIT, dividend.bitLength() - divisor.bitLength() - PRECISION);
    BigInteger a = dividend.shiftLeft(Math.max(0, -lastBit));
    BigInteger b = divisor.shiftLeft(Math.max(0, lastBit));
    if (a.compareTo(b.shiftLeft(PRECISION)) >= 0) {
      b = b.shiftLeft(1);
      lastBit++;
    }
    if (lastBit + PRECISION - 1 > Double.MAX_EXPONENT) {
      return Double.POSITIVE_INFINITY;
    }
    BigInteger[] division = a.divideAndRemainder(b);
    int pastHalf = division[1].shiftLeft(1).compareTo(b);
    boolean up = pastHalf > 0 || (pastHalf == 0 && division[0].testBit(0));
    // The significand's leading bit, and any carry, add to the exponent.
    long exponent = (long) (lastBit - LOWEST_BIT) << (PRECISION - 1);
    return Double.longBitsToDouble(exponent + division[0].longValue() + (up ? 1 : 0));
  }
}
