package dev.formacro.browser.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** Conversions and roundings as Java defines them. */
public final class Exact {
  /** A double's significant bits, and the power of two of its smallest. */
  private static final int PRECISION = 53;

  private static final int LOWEST_BIT = -1074;

  /** A power of ten at which a double is zero or infinite. */
  private static final int BEYOND_DOUBLES = 330;

  private Exact() {}

  /** Saturates, where TeaVM's cast wraps around, or throws for NaN and the infinities. */
  public static long toLong(double number) {
    if (number >= 0x1p63) {
      return Long.MAX_VALUE;
    } else if (number <= -0x1p63) {
      return Long.MIN_VALUE;
    }
    return Double.isNaN(number) ? 0 : (long) number;
  }

  /** Saturates, where TeaVM's cast wraps around. */
  public static int toInt(double number) {
    return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, number));
  }

  /** Rounds ties up, where TeaVM rounds them away from zero. */
  public static long round(double number) {
    double floor = Math.floor(number);
    return toLong(number - floor >= 0.5 ? floor + 1 : floor);
  }

  /** Rounds ties to even, where TeaVM rounds them away from zero. */
  public static double rint(double number) {
    double floor = Math.floor(number);
    double fraction = number - floor;
    return fraction > 0.5 || (fraction == 0.5 && floor % 2 != 0) ? Math.ceil(number) : floor;
  }

  /** Always rounds, where TeaVM trusts an estimate of the number of digits. */
  public static BigDecimal round(BigDecimal number, MathContext context) {
    BigDecimal rounded = number;
    // A carry can add a digit, which the second turn drops.
    while (context.getPrecision() > 0 && precision(rounded) > context.getPrecision()) {
      int excess = precision(rounded) - context.getPrecision();
      rounded = rounded.setScale(rounded.scale() - excess, context.getRoundingMode());
    }
    return rounded;
  }

  /** Counts the digits, where TeaVM takes the logarithm of the nearest double. */
  public static int precision(BigDecimal number) {
    return number.unscaledValue().abs().toString().length();
  }

  /** Gives the nearest double, where TeaVM can miss it for a number close to halfway. */
  public static double doubleValue(BigDecimal number) {
    long point = (long) precision(number) - number.scale();
    if (number.signum() == 0 || Math.abs(point) > BEYOND_DOUBLES) {
      return number.signum() * (number.signum() != 0 && point > 0 ? Double.POSITIVE_INFINITY : 0);
    }
    BigInteger digits = number.unscaledValue().abs();
    BigInteger power = BigInteger.TEN.pow(Math.abs(number.scale()));
    return number.signum()
        * (number.scale() > 0
            ? quotient(digits, power)
            : quotient(digits.multiply(power), BigInteger.ONE));
  }

  private static double quotient(BigInteger dividend, BigInteger divisor) {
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

  /** Includes U+0000, which TeaVM leaves out. */
  public static boolean isBmpCodePoint(int codePoint) {
    return codePoint >>> Character.SIZE == 0;
  }
}
