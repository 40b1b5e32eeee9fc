package dev.formacro.value.real;

import static dev.formacro.value.real.Wide.grouped;

/** Powers and the exponential function, with C's answers for zeros, infinities and NaN. */
public final class Powers {
  /** An octave has two to this power steps. */
  private static final int STEP_BITS = 7;

  private static final int STEPS = 1 << STEP_BITS;
  private static final double STEPS_PER_UNIT = STEPS / Logarithms.LN_2.high();

  /** The exponential of anything larger in magnitude is zero or infinite. */
  private static final double LARGEST_ARGUMENT = 750;

  /** Two to the power of i / STEPS. */
  private static final Wide[] TABLE = table();

  private Powers() {}

  public static double exp(double x) {
    return Double.isNaN(x) ? x : exp(x, 0);
  }

  private static double exp(double high, double low) {
    if (Math.abs(high) > LARGEST_ARGUMENT) {
      return high > 0 ? Double.POSITIVE_INFINITY : 0;
    }
    int steps = (int) Math.floor(high * STEPS_PER_UNIT + 0.5);
    double head = high - steps * (Logarithms.LN_2_HEAD / STEPS);
    double tail = low - steps * (Logarithms.LN_2_TAIL / STEPS);
    double r = head + tail;
    double square = r * r;
    double series =
        (0.5 + r * (1.0 / 6)) + square * (1.0 / 24 + r * (1.0 / 120) + square * (1.0 / 720));
    double beyondLinear = Wide.sumError(head, tail, r) * (1 + r) + square * series;

    Wide entry = TABLE[steps & (STEPS - 1)];
    double linear = entry.high() * r;
    double sum = entry.high() + linear;
    double rest =
        (linear - (sum - entry.high()))
            + Wide.productError(entry.high(), r, linear)
            + entry.low() * (1 + r)
            + entry.high() * beyondLinear;
    return scale(sum, rest, steps >> STEP_BITS);
  }

  public static double power(double base, double exponent) {
    if (exponent == 2) {
      return base * base;
    } else if (exponent == 0 || base == 1) {
      return 1;
    } else if (Double.isNaN(base) || Double.isNaN(exponent)) {
      return Double.NaN;
    } else if (base > 0 || (base == 0 && 1 / base > 0)) {
      return ofMagnitude(base, exponent);
    } else if (Math.floor(exponent) != exponent) {
      return base == 0 || Double.isInfinite(base) ? ofMagnitude(-base, exponent) : Double.NaN;
    }
    double magnitude = base == -1 ? 1 : ofMagnitude(-base, exponent);
    return Math.floor(exponent / 2) == exponent / 2 ? magnitude : -magnitude;
  }

  /** Returns the root of the sum of two squares, with no overflow on the way. */
  public static double hypot(double x, double y) {
    if (Double.isInfinite(x) || Double.isInfinite(y)) {
      return Double.POSITIVE_INFINITY;
    }
    double large = Math.max(Math.abs(x), Math.abs(y));
    double small = Math.min(Math.abs(x), Math.abs(y));
    if (Double.isNaN(x + y) || small <= large * 0x1p-54) {
      return Math.abs(x) + Math.abs(y);
    }
    double unit = large > 0x1p300 ? 0x1p700 : large < 0x1p-300 ? 0x1p-700 : 1;
    return correctedRoot(large / unit, small / unit) * unit;
  }

  /** Takes off the plain formula's error by the method of Borges, as PHP's C library does. */
  private static double correctedRoot(double large, double small) {
    double root = Math.sqrt(large * large + small * small);
    double excess;
    if (root <= 2 * small) {
      double gap = root - small;
      excess = large * (2 * gap - large) + (gap - 2 * (large - small)) * gap;
    } else {
      double gap = root - large;
      excess = 2 * gap * (large - 2 * small) + grouped((4 * gap - small) * small + gap * gap);
    }
    return root - excess / (2 * root);
  }

  private static double ofMagnitude(double base, double exponent) {
    if (base == 0 || Double.isInfinite(base) || Double.isInfinite(exponent)) {
      return (base > 1) == (exponent > 0) ? Double.POSITIVE_INFINITY : 0;
    }
    Wide log = Logarithms.wide(base);
    double product = log.high() * exponent;
    double rest = Wide.productError(log.high(), exponent, product) + log.low() * exponent;
    // Of all powers of ten, PHP's C library rounds these two up, and round() scales by them.
    boolean nudged = base == 10 && (exponent == 23 || exponent == 210);
    return exp(product, nudged ? rest + 0x1p-58 : rest);
  }

  /** Multiplies a sum near 1 by a power of two, with one rounding even if that is subnormal. */
  private static double scale(double high, double low, int exponent) {
    if (exponent > Double.MAX_EXPONENT) {
      return (high + low) * Wide.twoTo(exponent - Double.MAX_EXPONENT) * 0x1p1023;
    } else if (exponent > Double.MIN_EXPONENT) {
      return (high + low) * Wide.twoTo(exponent);
    }
    double factor = Wide.twoTo(exponent - Double.MIN_EXPONENT);
    Wide scaled = Wide.ordered(high * factor, low * factor);
    // Doubles between 1 and 2 are spaced as the subnormal ones will be.
    double rounded = scaled.high() < 1 ? Wide.ONE.plus(scaled).high() - 1 : scaled.high();
    return rounded * Double.MIN_NORMAL;
  }

  private static Wide[] table() {
    Wide step = Wide.of(2);
    for (int i = 0; i < STEP_BITS; i++) {
      step = step.squareRoot();
    }
    Wide[] table = new Wide[STEPS];
    table[0] = Wide.ONE;
    for (int i = 1; i < STEPS; i++) {
      table[i] = table[i - 1].times(step);
    }
    return table;
  }
}
