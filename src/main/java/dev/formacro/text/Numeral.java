package dev.formacro.text;

import dev.formacro.limit.meter.Budget;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Where the parts of a decimal number stand in a text: a sign, digits, a point with more digits,
 * and an exponent. Each may be missing; the callers' grammars differ in which may, and in what may
 * surround them.
 *
 * @param start the first digit, after any sign
 * @param point the end of the whole digits
 * @param end the end of all digits
 * @param exponentEnd the end of the exponent, which is {@code end} if there is none
 */
public record Numeral(
    String text, boolean negative, int start, int point, int end, int exponentEnd) {
  /** Any decimal with this many digits survives the trip through a double. */
  public static final int SAFE_DIGITS = 15;

  /** No two doubles, and no point halfway between two, differ only past this many digits. */
  private static final int DECISIVE_DIGITS = 780;

  /** A power of ten beyond the range of a double, in both directions. */
  private static final int OUT_OF_RANGE = 400;

  private static final int DIGITS_IN_A_LONG = 18;
  private static final long HUGE_EXPONENT = 1L << 40;

  /** Finds the longest numeral that starts at an offset. The caller pays for its length. */
  public static Numeral at(String text, int from) {
    int sign = charAt(text, from);
    int start = sign == '-' || sign == '+' ? from + 1 : from;
    int point = digitsEnd(text, start);
    int end = charAt(text, point) == '.' ? digitsEnd(text, point + 1) : point;
    return new Numeral(text, sign == '-', start, point, end, skipExponent(text, end));
  }

  /** Returns the end of the run of ASCII digits, maybe empty, that starts at an offset. */
  public static int digitsEnd(String text, int from) {
    int at = from;
    while (isDigit(charAt(text, at))) {
      at++;
    }
    return at;
  }

  /** Returns the number that a run of digits spells, or null if it is no long. */
  public static @Nullable Long integer(String text, int start, int end, boolean negative) {
    long negated = 0;
    for (int i = start; i < end; i++) {
      int digit = text.charAt(i) - '0';
      if (i - start >= DIGITS_IN_A_LONG && negated < (Long.MIN_VALUE + digit) / 10) {
        return null;
      }
      negated = negated * 10 - digit;
    }
    if (negative) {
      return negated;
    }
    return negated == Long.MIN_VALUE ? null : -negated;
  }

  public boolean hasDigits() {
    return point > start || end > point + 1;
  }

  /** Returns the number, if it has no point and no exponent and is a long; or else null. */
  public @Nullable Long toLong() {
    return exponentEnd == point ? integer(text, start, point, negative) : null;
  }

  /** Returns the power of ten that the last digit counts. An absurd exponent is capped. */
  public long lastPower() {
    long exponent = 0;
    for (int i = end; i < exponentEnd; i++) {
      if (isDigit(text.charAt(i))) {
        exponent = Math.min(HUGE_EXPONENT, exponent * 10 + (text.charAt(i) - '0'));
      }
    }
    boolean small = exponentEnd > end && text.charAt(end + 1) == '-';
    return (small ? -exponent : exponent) - Math.max(0, end - point - 1);
  }

  /**
   * Returns the nearest double, in time that is linear in the length.
   *
   * @param budget null for a literal, whose cost the limit on the source bounds
   */
  public double toDouble(@Nullable Budget budget) {
    long power = lastPower();
    boolean isShort = end - start <= SAFE_DIGITS && Math.abs(power) <= PowersOfTen.LARGEST;
    double magnitude = isShort ? shortMagnitude((int) power) : longMagnitude(power, budget);
    return negative ? -magnitude : magnitude;
  }

  /** The digits and the power of ten are both exact, so the one operation rounds correctly. */
  private double shortMagnitude(int power) {
    double digits = 0;
    for (int i = start; i < end; i++) {
      digits = i == point ? digits : digits * 10 + (text.charAt(i) - '0');
    }
    double scale = PowersOfTen.of(Math.abs(power));
    return power < 0 ? digits / scale : digits * scale;
  }

  private double longMagnitude(long lastPower, @Nullable Budget budget) {
    StringBuilder digits = new StringBuilder();
    long power = lastPower;
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (c != '.' && digits.length() > DECISIVE_DIGITS) {
        power++;
        if (c != '0') {
          digits.setCharAt(DECISIVE_DIGITS, '1');
        }
      } else if (c != '.' && (c != '0' || digits.length() > 0)) {
        digits.append(c);
      }
    }
    long size = power + digits.length();
    if (digits.length() == 0 || Math.abs(size) > OUT_OF_RANGE) {
      return digits.length() == 0 || size < 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    if (budget != null) {
      budget.spend(10 + 2L * digits.length() + Math.abs(size) / 4);
    }
    return new BigDecimal(digits.toString()).scaleByPowerOfTen((int) power).doubleValue();
  }

  private static int skipExponent(String text, int from) {
    if (charAt(text, from) != 'e' && charAt(text, from) != 'E') {
      return from;
    }
    int sign = charAt(text, from + 1);
    int digits = sign == '+' || sign == '-' ? from + 2 : from + 1;
    return isDigit(charAt(text, digits)) ? digitsEnd(text, digits) : from;
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static int charAt(String text, int index) {
    return index < text.length() ? text.charAt(index) : -1;
  }
}
