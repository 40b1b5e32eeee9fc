package dev.formacro.browser.runtime;

import dev.formacro.text.Ratio;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** Conversions and roundings as Java defines them. */
public final class Exact {
  private static final String MATH = "java.lang.Math";
  private static final String BIG_DECIMAL = "java.math.BigDecimal";
  private static final long EXPONENT_BITS = 0x7FFL << 52;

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
  @StandIn(MATH)
  public static long round(double number) {
    double floor = Math.floor(number);
    return toLong(number - floor >= 0.5 ? floor + 1 : floor);
  }

  /** Rounds ties to even, where TeaVM rounds them away from zero. */
  @StandIn(MATH)
  public static double rint(double number) {
    double floor = Math.floor(number);
    double fraction = number - floor;
    return fraction > 0.5 || (fraction == 0.5 && floor % 2 != 0) ? Math.ceil(number) : floor;
  }

  /** Always rounds, where TeaVM trusts an estimate of the number of digits. */
  @StandIn(BIG_DECIMAL)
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
  @StandIn(BIG_DECIMAL)
  public static int precision(BigDecimal number) {
    return number.unscaledValue().abs().toString().length();
  }

  /** Compares exactly, where TeaVM trusts an estimate of the number of digits. */
  @StandIn(BIG_DECIMAL)
  public static int compareTo(BigDecimal a, BigDecimal b) {
    if (a.signum() != b.signum() || a.signum() == 0) {
      return Integer.compare(a.signum(), b.signum());
    } else if (point(a) != point(b)) {
      return a.signum() * Long.compare(point(a), point(b));
    }
    int scale = Math.max(a.scale(), b.scale());
    return a.setScale(scale, RoundingMode.DOWN)
        .unscaledValue()
        .compareTo(b.setScale(scale, RoundingMode.DOWN).unscaledValue());
  }

  /** Gives the nearest double, where TeaVM can miss it for a number close to halfway. */
  @StandIn(BIG_DECIMAL)
  public static double doubleValue(BigDecimal number) {
    long point = point(number);
    if (number.signum() == 0 || Math.abs(point) > BEYOND_DOUBLES) {
      return number.signum() * (number.signum() != 0 && point > 0 ? Double.POSITIVE_INFINITY : 0);
    }
    BigInteger power = BigInteger.TEN.pow(Math.abs(number.scale()));
    return number.scale() > 0
        ? Ratio.nearest(number.unscaledValue(), power)
        : Ratio.nearest(number.unscaledValue().multiply(power), BigInteger.ONE);
  }

  /** TeaVM's is too small for half of all exponents, that of 1 among them. */
  @StandIn(MATH)
  public static double ulp(double number) {
    if (!Double.isFinite(number)) {
      return Math.abs(number);
    }
    double powerOfTwo = Double.longBitsToDouble(Double.doubleToLongBits(number) & EXPONENT_BITS);
    return Math.max(Double.MIN_VALUE, powerOfTwo * 0x1p-52);
  }

  /** Is never negative, as TeaVM's immutable sets and maps expect of {@code Math.abs}. */
  public static int positiveHash(int hash) {
    return hash & Integer.MAX_VALUE;
  }

  /** Returns how many digits stand before the decimal point. */
  private static long point(BigDecimal number) {
    return (long) precision(number) - number.scale();
  }
}
