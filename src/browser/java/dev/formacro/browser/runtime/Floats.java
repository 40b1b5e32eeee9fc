package dev.formacro.browser.runtime;

import dev.formacro.value.FloatDigits;

/**
 * Writes floats in Java's notation from the engine's own digits, which spares the module TeaVM's
 * tables of powers. Every {@code toString} and concatenation ends up here.
 */
public final class Floats {
  private static final String BUILDER = "java.lang.StringBuilder";

  private Floats() {}

  @StandIn(BUILDER)
  public static StringBuilder append(StringBuilder text, double number) {
    return text.append(write(number));
  }

  /** In JavaScript a float is a double. The engine computes with none. */
  @StandIn(BUILDER)
  public static StringBuilder append(StringBuilder text, float number) {
    return text.append(write(number));
  }

  private static String write(double number) {
    if (Double.isNaN(number)) {
      return "NaN";
    }
    String sign = number < 0 || 1 / number < 0 ? "-" : "";
    return sign + (Double.isInfinite(number) ? "Infinity" : layOut(digits(number)));
  }

  /** Finds the fewest digits that give the number again, but rounds to no fewer than two. */
  private static FloatDigits digits(double number) {
    FloatDigits shortest = FloatDigits.shortest(number);
    return shortest.digits().length() > 1 ? shortest : FloatDigits.significant(number, 2);
  }

  private static String layOut(FloatDigits number) {
    int point = number.point();
    if (point < -2 || point > 7) {
      return withPoint(number.digits(), 1) + "E" + (point - 1);
    }
    return withPoint("0".repeat(Math.max(0, 1 - point)) + number.digits(), Math.max(1, point));
  }

  private static String withPoint(String digits, int point) {
    String padded = digits + "0".repeat(Math.max(0, point + 1 - digits.length()));
    return padded.substring(0, point) + "." + padded.substring(point);
  }
}
