package dev.formacro.json;

import dev.formacro.value.FloatDigits;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Numbers to and from JSON text, alike on every platform. */
final class JsonNumbers {
  /** Bounds both a number's length and its exponent, and with them its size as plain text. */
  static final int MAX_DIGITS = 1000;

  private static final int PLAIN_DIGITS = 21;
  private static final int PLAIN_LEADING_ZEROS = 5;

  private JsonNumbers() {}

  /** Tells whether a number has too many digits written out, however it is spelled. */
  static boolean isTooLong(String text, int exponent) {
    if (text.length() + exponent <= MAX_DIGITS) {
      return false;
    } else if (exponent > MAX_DIGITS || text.length() > 2 * MAX_DIGITS) {
      return true;
    }
    BigDecimal exact = new BigDecimal(text);
    return Math.max(exact.scale(), exact.precision() - Math.min(0, exact.scale())) > MAX_DIGITS;
  }

  /** Returns a Long or a Double where that is the same number, else a BigInteger or BigDecimal. */
  static Number parse(String text, boolean whole) {
    if (whole && !text.equals("-0")) {
      BigInteger number = new BigInteger(text);
      return number.bitLength() < Long.SIZE ? Long.valueOf(number.longValue()) : number;
    }
    BigDecimal exact = new BigDecimal(text);
    if (exact.signum() == 0) {
      return text.startsWith("-") ? -0.0 : 0.0;
    }
    double nearest = exact.doubleValue();
    if (Double.isFinite(nearest) && new BigDecimal(format(nearest)).compareTo(exact) == 0) {
      return nearest;
    }
    return exact;
  }

  /** Returns the shortest text of a finite double, always with a fraction so that it stays one. */
  static String format(double number) {
    FloatDigits shortest = FloatDigits.shortest(number);
    int point = shortest.point();
    boolean plain = point >= -PLAIN_LEADING_ZEROS && point <= PLAIN_DIGITS;
    int wholeDigits = plain ? point : 1;
    StringBuilder text = new StringBuilder(Double.doubleToLongBits(number) < 0 ? "-" : "");
    int end = Math.max(shortest.digits().length(), wholeDigits + 1);
    for (int i = Math.min(0, wholeDigits - 1); i < end; i++) {
      text.append(i == wholeDigits ? "." : "").append(shortest.digitAt(i));
    }
    return plain ? text.toString() : text + "e" + (point - 1);
  }
}
