package dev.formacro.value.real;

/**
 * A number of about 106 bits, as the sum of two doubles. Magnitudes must stay between 2^-900 and
 * 2^900, so that no part of a product overflows or underflows.
 *
 * @param high the double nearest to the number
 * @param low the rest
 */
record Wide(double high, double low) {
  static final Wide ZERO = of(0);
  static final Wide ONE = of(1);

  private static final double SPLITTER = 0x1p27 + 1;

  Wide {
    high = grouped(high);
    low = grouped(low);
  }

  /**
   * Returns its argument. TeaVM writes a + (b + c) and a * (b * c) without their parentheses, also
   * where the right side comes from a variable or a call, and that changes the rounding. So any
   * such right side goes through here.
   */
  static double grouped(double number) {
    double negated = -number;
    return -negated;
  }

  static Wide of(double number) {
    return new Wide(number, 0);
  }

  /** Adds exactly. */
  static Wide sum(double a, double b) {
    double sum = a + b;
    return new Wide(sum, sumError(a, b, sum));
  }

  /** Multiplies exactly. */
  static Wide product(double a, double b) {
    double product = a * b;
    return new Wide(product, productError(a, b, product));
  }

  /** Adds exactly, where the first is zero or the larger in magnitude. */
  static Wide ordered(double large, double small) {
    double sum = large + small;
    return new Wide(sum, small - (sum - large));
  }

  /** Returns what rounding took from a sum (Knuth). */
  static double sumError(double a, double b, double sum) {
    double partOfB = sum - a;
    return grouped((a - (sum - partOfB)) - (partOfB - b));
  }

  /** Returns what rounding took from a product (Dekker). */
  static double productError(double a, double b, double product) {
    double a1 = upperHalf(a);
    double a2 = a - a1;
    double b1 = upperHalf(b);
    double b2 = b - b1;
    return grouped((a1 * b1 - product) + a1 * b2 + a2 * b1 + a2 * b2);
  }

  /** Rounds to 26 bits, so that the product of two such halves is exact. */
  static double upperHalf(double number) {
    double spread = number * SPLITTER;
    return spread - (spread - number);
  }

  /** Returns two to a power from -1022 to 1023. */
  static double twoTo(int exponent) {
    return Double.longBitsToDouble((exponent + 1023L) << 52);
  }

  Wide negate() {
    return new Wide(-high, -low);
  }

  Wide plus(Wide other) {
    double sum = high + other.high;
    return ordered(sum, low + other.low + sumError(high, other.high, sum));
  }

  Wide minus(Wide other) {
    return plus(other.negate());
  }

  Wide times(Wide other) {
    double product = high * other.high;
    return ordered(
        product, high * other.low + low * other.high + productError(high, other.high, product));
  }

  Wide over(Wide divisor) {
    double quotient = high / divisor.high;
    double product = quotient * divisor.high;
    double rest = (high - product) - productError(quotient, divisor.high, product);
    return ordered(quotient, (rest + low - quotient * divisor.low) / divisor.high);
  }

  Wide squareRoot() {
    if (high == 0) {
      return ZERO;
    }
    double root = Math.sqrt(high);
    double square = root * root;
    return ordered(root, ((high - square) - productError(root, root, square) + low) / (2 * root));
  }

  /**
   * Sums x + r x / 3 + r^2 x / 5 + ... for a small ratio r. That is the inverse tangent for r =
   * -x^2, and the inverse hyperbolic tangent for r = x^2. It is slow, and serves to fill tables.
   */
  Wide oddSeries(Wide ratio) {
    Wide sum = this;
    Wide power = times(ratio);
    for (int n = 3; Math.abs(power.high) > 0x1p-100; n += 2) {
      sum = sum.plus(power.over(of(n)));
      power = power.times(ratio);
    }
    return sum;
  }
}
