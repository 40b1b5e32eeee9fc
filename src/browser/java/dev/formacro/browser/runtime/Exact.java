package dev.formacro.browser.runtime;

import dev.formacro.text.Ratio;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** Conversions and roundings as Java defines them. */
public final class Exact {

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
    BigInteger power = BigInteger.TEN.pow(Math.abs(number.scale()));
    return number.scale() > 0
        ? Ratio.nearest(number.unscaledValue(), power)
        : Ratio.nearest(number.unscaledValue().multiply(power), BigInteger.ONE);
  }

  /** Includes U+0000, which TeaVM leaves out. */
  public static boolean isBmpCodePoint(int codePoint) {
    return codePoint >>> Character.SIZE == 0;
  }
}
