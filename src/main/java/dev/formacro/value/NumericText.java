package dev.formacro.value;

import dev.formacro.limit.meter.Budget;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Reads numbers in text as PHP does. A number is a Long or a Double. */
public final class NumericText {
  /** No two doubles, and no point halfway between two, differ only past this many digits. */
  private static final int DECISIVE_DIGITS = 780;

  private static final int DIGITS_IN_A_LONG = 18;
  private static final long HUGE_EXPONENT = 1L << 40;

  private NumericText() {}

  /** Returns the number that a text is, white space around it aside, or null. */
  public static @Nullable Number whole(String text, Budget budget) {
    return read(text, true, budget);
  }

  /** Returns the number that a text starts with, or null. */
  public static @Nullable Number leading(String text, Budget budget) {
    return read(text, false, budget);
  }

  /** Tells whether a numeric text is a whole number by its spelling, however large. */
  static boolean spellsInteger(String text) {
    return text.indexOf('.') < 0 && text.indexOf('e') < 0 && text.indexOf('E') < 0;
  }

  private static @Nullable Number read(String text, boolean whole, Budget budget) {
    if (text.isEmpty() || text.charAt(0) > '9') {
      return null;
    }
    int signAt = skipSpace(text, 0);
    boolean negative = at(text, signAt) == '-';
    int start = negative || at(text, signAt) == '+' ? signAt + 1 : signAt;
    int point = skipDigits(text, start);
    int end = at(text, point) == '.' ? skipDigits(text, point + 1) : point;
    int last = skipExponent(text, end);
    int rest = whole ? skipSpace(text, last) : last;
    budget.spend(rest >> 3);
    boolean hasDigits = point > start || end > point + 1;
    if (!hasDigits || (whole && rest < text.length())) {
      return null;
    }
    if (last == point) {
      Long integer = integer(text, start, point, negative);
      if (integer != null) {
        return integer;
      }
    }
    long exponent = exponent(text, end, last) - Math.max(0, end - point - 1);
    double magnitude = decimal(text, start, end, exponent, budget);
    return negative ? -magnitude : magnitude;
  }

  /** Returns the number that a run of digits spells, or null if it is no long. */
  static @Nullable Long integer(String text, int start, int end, boolean negative) {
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

  /** Returns the digits from start to end, less their point, times a power of ten. */
  private static double decimal(String text, int start, int end, long exponent, Budget budget) {
    if (end - start <= FloatDigits.SAFE_DIGITS
        && Math.abs(exponent) <= FloatDigits.LARGEST_EXACT_POWER) {
      double digits = 0;
      for (int i = start; i < end; i++) {
        digits = text.charAt(i) == '.' ? digits : digits * 10 + (text.charAt(i) - '0');
      }
      double scale = FloatDigits.powerOfTen((int) Math.abs(exponent));
      return exponent < 0 ? digits / scale : digits * scale;
    }
    StringBuilder digits = new StringBuilder();
    long power = exponent;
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
    long point = power + digits.length();
    if (digits.length() == 0 || Math.abs(point) > 400) {
      return digits.length() == 0 || point < 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    budget.spend(10 + 2L * digits.length() + Math.abs(point) / 4);
    return new BigDecimal(digits.toString()).scaleByPowerOfTen((int) power).doubleValue();
  }

  private static long exponent(String text, int start, int end) {
    long exponent = 0;
    for (int i = start; i < end; i++) {
      if (Bytes.isDigit(text.charAt(i))) {
        exponent = Math.min(HUGE_EXPONENT, exponent * 10 + (text.charAt(i) - '0'));
      }
    }
    return end > start && text.charAt(start + 1) == '-' ? -exponent : exponent;
  }

  private static int skipExponent(String text, int from) {
    if (at(text, from) != 'e' && at(text, from) != 'E') {
      return from;
    }
    int digits = at(text, from + 1) == '+' || at(text, from + 1) == '-' ? from + 2 : from + 1;
    return Bytes.isDigit(at(text, digits)) ? skipDigits(text, digits) : from;
  }

  private static int skipSpace(String text, int from) {
    int i = from;
    while (Bytes.isSpace(at(text, i))) {
      i++;
    }
    return i;
  }

  private static int skipDigits(String text, int from) {
    int i = from;
    while (Bytes.isDigit(at(text, i))) {
      i++;
    }
    return i;
  }

  private static int at(String text, int index) {
    return index < text.length() ? text.charAt(index) : -1;
  }
}
