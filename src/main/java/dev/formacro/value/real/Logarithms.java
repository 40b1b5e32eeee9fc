package dev.formacro.value.real;

import static dev.formacro.value.real.Wide.grouped;

/** Logarithms. As in C, that of zero is minus infinity, and that of a negative number is NaN. */
public final class Logarithms {
  static final Wide LN_2 = new Wide(0.6931471805599453, 2.3190468138462996e-17);

  /** So few bits of ln 2 that a product with any exponent is exact. */
  static final double LN_2_HEAD = Math.floor(LN_2.high() * 0x1p34) / 0x1p34;

  static final double LN_2_TAIL = (LN_2.high() - LN_2_HEAD) + LN_2.low();

  private static final double LOG10_E = 0.4342944819032518;
  private static final double LOG10_2_HEAD = 0x1.34413509f6p-2;
  private static final double LOG10_2_TAIL = 3.694239077158931e-13;

  private static final double SQRT_2 = Math.sqrt(2);
  private static final int GRID = 256;

  /** ln(GRID / i) at each i for which GRID / i lies between the roots of 1/2 and of 2. */
  private static final Wide[] TABLE = table();

  private Logarithms() {}

  public static double natural(double x) {
    return isOrdinary(x) ? wide(x).high() : atTheEdge(x);
  }

  public static double binary(double x) {
    return isOrdinary(x) ? wide(x).over(LN_2).high() : atTheEdge(x);
  }

  /**
   * Takes the exponent and the mantissa apart and rounds each share, because PHP's C library does:
   * the nearest double would often not be PHP's answer.
   */
  public static double decimal(double x) {
    if (!isOrdinary(x)) {
      return atTheEdge(x);
    }
    int exponent = exponent(x);
    double mantissa = mantissa(x);
    if (exponent < 0) {
      exponent++;
      mantissa /= 2;
    }
    return (exponent * LOG10_2_TAIL + natural(mantissa) * LOG10_E) + exponent * LOG10_2_HEAD;
  }

  /** Returns the natural logarithm of a finite number above zero, to about 70 bits. */
  static Wide wide(double x) {
    int exponent = exponent(x);
    double mantissa = mantissa(x);
    if (mantissa > SQRT_2) {
      exponent++;
      mantissa /= 2;
    }
    // mantissa * index / GRID = 1 + r exactly: the factor has nine bits, and r is below 2^-8.
    int index = (int) (GRID / mantissa + 0.5);
    double factor = (double) index / GRID;
    double upper = Wide.upperHalf(mantissa);
    double r = (upper * factor - 1) + (mantissa - upper) * factor;

    double square = r * r;
    double series =
        (1.0 / 3 - r * 0.25)
            + square
                * ((0.2 - r * (1.0 / 6)) + square * (1.0 / 7 - r * 0.125 + square * (1.0 / 9)));
    double near = r - square / 2;
    double nearRest = ((r - near) - square / 2) - Wide.productError(r, r, square) / 2;

    Wide entry = TABLE[index];
    double octaves = exponent * LN_2_HEAD;
    double far = octaves + entry.high();
    double farRest = (entry.high() - (far - octaves)) + entry.low() + exponent * LN_2_TAIL;

    double sum = far + near;
    return Wide.ordered(
        sum, farRest + grouped(nearRest) + Wide.sumError(far, near, sum) + r * square * series);
  }

  private static boolean isOrdinary(double x) {
    return x > 0 && x < Double.POSITIVE_INFINITY;
  }

  private static double atTheEdge(double x) {
    return x == 0 ? Double.NEGATIVE_INFINITY : x > 0 ? x : Double.NaN;
  }

  private static int exponent(double x) {
    return x < Double.MIN_NORMAL ? Math.getExponent(x * 0x1p54) - 54 : Math.getExponent(x);
  }

  private static double mantissa(double x) {
    long fraction = Double.doubleToLongBits(x < Double.MIN_NORMAL ? x * 0x1p54 : x) << 12 >>> 12;
    return Double.longBitsToDouble(fraction | (1023L << 52));
  }

  private static Wide[] table() {
    Wide[] table = new Wide[(int) (GRID * SQRT_2) + 2];
    table[GRID] = Wide.ZERO;
    for (int i = GRID + 1; i < table.length; i++) {
      table[i] = table[i - 1].minus(gapBelow(i));
    }
    for (int i = GRID; i > GRID / SQRT_2; i--) {
      table[i - 1] = table[i].plus(gapBelow(i));
    }
    return table;
  }

  /** Returns ln(n) - ln(n - 1). */
  private static Wide gapBelow(int n) {
    Wide x = Wide.ONE.over(Wide.of(2 * n - 1));
    Wide half = x.oddSeries(x.times(x));
    return half.plus(half);
  }
}
