package dev.formacro.value;

import dev.formacro.value.real.Powers;

/** Arithmetic on numbers, where a whole result that overflows becomes a float. */
public final class Numbers {
  private Numbers() {}

  public static Number add(long a, long b) {
    long sum = a + b;
    if (((a ^ sum) & (b ^ sum)) < 0) {
      return (double) a + (double) b;
    }
    return sum;
  }

  public static Number subtract(long a, long b) {
    long difference = a - b;
    if (((a ^ b) & (a ^ difference)) < 0) {
      return (double) a - (double) b;
    }
    return difference;
  }

  public static Number multiply(long a, long b) {
    if (productOverflows(a, b)) {
      return (double) a * (double) b;
    }
    return a * b;
  }

  public static Number divide(long a, long b) {
    if (b != 0 && a % b == 0 && (b != -1 || a != Long.MIN_VALUE)) {
      return a / b;
    }
    return divide((double) a, (double) b);
  }

  public static double divide(double a, double b) {
    if (b == 0) {
      throw new Fault("division by zero");
    }
    return a / b;
  }

  public static long modulo(long a, long b) {
    if (b == 0) {
      throw new Fault("modulo by zero");
    }
    // Division of ints is several times faster on many processors.
    return ((a | b) >>> 31) == 0 ? (int) a % (int) b : a % b;
  }

  public static Number power(Number base, Number exponent) {
    if (base instanceof Long a && exponent instanceof Long b && b >= 0) {
      return wholePower(a, b);
    }
    return power(base.doubleValue(), exponent.doubleValue());
  }

  /** Raises as C does, where a power of 1 is always 1. */
  public static double power(double base, double exponent) {
    return Powers.power(base, exponent);
  }

  /** Squares and multiplies in longs, and goes on in floats from the first overflow. */
  private static Number wholePower(long base, long exponent) {
    long result = 1;
    long square = base;
    for (long left = exponent; left > 0; ) {
      if (left % 2 == 1) {
        left--;
        if (productOverflows(result, square)) {
          return (double) result * (double) square * power((double) square, (double) left);
        }
        result *= square;
      } else {
        left /= 2;
        if (productOverflows(square, square)) {
          return (double) result * power((double) square * (double) square, (double) left);
        }
        square *= square;
      }
    }
    return result;
  }

  private static boolean productOverflows(long a, long b) {
    if ((int) a == a && (int) b == b) {
      return false;
    }
    return b != 0 && ((a * b) / b != a || (a == Long.MIN_VALUE && b == -1));
  }
}
