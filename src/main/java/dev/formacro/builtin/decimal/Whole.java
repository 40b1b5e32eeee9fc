package dev.formacro.builtin.decimal;

import dev.formacro.limit.meter.Budget;
import dev.formacro.text.Ratio;
import java.math.BigInteger;

/**
 * BigInteger's operations, each paid for before it starts. The prices follow the JDK's algorithms,
 * and are counted in its words of 32 bits.
 */
final class Whole {
  /** From this many words on, BigInteger has ways to multiply and divide that beat the school's. */
  private static final int SCHOOL_WORDS = 80;

  private static final int WORD_PRODUCTS_PER_STEP = 24;
  private static final int OBJECT_BYTES = 56;
  private static final int DIGITS_IN_A_LONG = 18;

  /** Up to this length, BigInteger's own quadratic parser is the faster. */
  private static final int DIGITS_READ_AT_ONCE = 1000;

  private static final BigInteger FIVE = BigInteger.valueOf(5);
  private static final BigInteger[] SMALL_POWERS_OF_TEN = new BigInteger[2 * DIGITS_IN_A_LONG + 1];

  static {
    for (int i = 0; i < SMALL_POWERS_OF_TEN.length; i++) {
      SMALL_POWERS_OF_TEN[i] = BigInteger.TEN.pow(i);
    }
  }

  private Whole() {}

  /** Reads a range of text that holds only digits. */
  static BigInteger parse(String digits, int start, int end, Budget budget) {
    int count = end - start;
    if (count <= DIGITS_IN_A_LONG) {
      long number = 0;
      for (int i = start; i < end; i++) {
        number = number * 10 + (digits.charAt(i) - '0');
      }
      return BigInteger.valueOf(number);
    }
    if (count <= DIGITS_READ_AT_ONCE) {
      long words = count / 9 + 1L;
      pay(2 + 2 * words + words * words / WORD_PRODUCTS_PER_STEP, words, budget);
      return new BigInteger(digits.substring(start, end));
    }
    int middle = start + count / 2;
    BigInteger upper = shiftLeft(parse(digits, start, middle, budget), end - middle, budget);
    return add(upper, parse(digits, middle, end, budget), budget);
  }

  /** Returns the digits of a number's magnitude. */
  static String digits(BigInteger number, Budget budget) {
    if (number.bitLength() < Long.SIZE - 1) {
      return Long.toString(Math.abs(number.longValue()));
    }
    long words = words(number);
    pay(10 * words + 2 * productSteps(words, words), 3 * words, budget);
    return number.abs().toString();
  }

  static BigInteger add(BigInteger a, BigInteger b, Budget budget) {
    long words = Math.max(words(a), words(b));
    pay(words / 8, words, budget);
    return a.add(b);
  }

  static BigInteger multiply(BigInteger a, BigInteger b, Budget budget) {
    pay(productSteps(words(a), words(b)), words(a) + words(b), budget);
    return a.multiply(b);
  }

  /** Divides by a number that is not zero, and drops the fraction. */
  static BigInteger divide(BigInteger a, BigInteger b, Budget budget) {
    if (a.bitLength() < Long.SIZE - 1 && b.bitLength() < Long.SIZE) {
      return BigInteger.valueOf(a.longValue() / b.longValue());
    }
    long quotient = Math.max(1, words(a) - words(b) + 1);
    // A long division takes blocks as long as the divisor, however short the quotient is.
    long blocks = words(b) < SCHOOL_WORDS || quotient == 1 ? quotient : quotient + words(b);
    pay(2 + words(a) + 3 * productSteps(blocks, words(b)), words(a), budget);
    return a.divide(b);
  }

  /** Returns the double nearest to a quotient whose divisor is positive. */
  static double ratio(BigInteger a, BigInteger b, Budget budget) {
    long words = Math.max(words(a), words(b));
    pay(8 + 2 * words, 3 * words, budget);
    return Ratio.nearest(a, b);
  }

  /** Raises to a power that is not negative. */
  static BigInteger power(BigInteger base, long exponent, Budget budget) {
    BigInteger result = BigInteger.ONE;
    for (long bit = Long.highestOneBit(exponent); bit != 0; bit >>= 1) {
      result = multiply(result, result, budget);
      if ((exponent & bit) != 0) {
        result = multiply(result, base, budget);
      }
    }
    return result;
  }

  /** Returns the whole part of a root, by one step of Newton's from the root of the upper half. */
  static BigInteger squareRoot(BigInteger number, Budget budget) {
    if (number.bitLength() <= 50) {
      return BigInteger.valueOf((long) Math.sqrt((double) number.longValue()));
    }
    pay(4 + words(number) / 2, 2 * words(number), budget);
    int shift = number.bitLength() / 4 - 1;
    BigInteger guess = squareRoot(number.shiftRight(2 * shift), budget).shiftLeft(shift);
    BigInteger root = guess.add(divide(number, guess, budget)).shiftRight(1);
    boolean overshot = multiply(root, root, budget).compareTo(number) > 0;
    return overshot ? root.subtract(BigInteger.ONE) : root;
  }

  /** Appends decimal zeros; or, for a negative count, drops digits. */
  static BigInteger shiftLeft(BigInteger number, long digits, Budget budget) {
    if (digits == 0 || number.signum() == 0) {
      return number;
    } else if (digits > 0) {
      return multiply(number, powerOfTen(digits, budget), budget);
    }
    boolean nothingIsLeft = -digits > number.bitLength() / 3 + 1;
    return nothingIsLeft ? BigInteger.ZERO : divide(number, powerOfTen(-digits, budget), budget);
  }

  private static BigInteger powerOfTen(long exponent, Budget budget) {
    if (exponent < SMALL_POWERS_OF_TEN.length) {
      return SMALL_POWERS_OF_TEN[(int) exponent];
    }
    pay(exponent / 64, exponent / 9, budget);
    return power(FIVE, exponent, budget).shiftLeft((int) exponent);
  }

  /** Karatsuba's method makes three products of half the length. */
  private static long productSteps(long a, long b) {
    long longer = Math.max(a, b);
    long shorter = Math.min(a, b);
    if (shorter < SCHOOL_WORDS) {
      return 1 + longer * (shorter + 2) / WORD_PRODUCTS_PER_STEP;
    }
    long half = (longer + 1) / 2;
    return longer / 2
        + (shorter > half ? 3 * productSteps(half, half) : 2 * productSteps(half, shorter));
  }

  private static long words(BigInteger number) {
    return number.bitLength() / Integer.SIZE + 1L;
  }

  private static void pay(long steps, long words, Budget budget) {
    budget.spend(steps);
    // Numbers of a few words die with the call, as a macro's own numbers do.
    budget.allocate(words < 8 ? 0 : OBJECT_BYTES + words * Integer.BYTES);
  }
}
