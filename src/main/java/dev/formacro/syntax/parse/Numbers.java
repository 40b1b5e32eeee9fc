package dev.formacro.syntax.parse;

import dev.formacro.diagnostic.Span;
import dev.formacro.syntax.Expression;
import dev.formacro.text.Numeral;

/** The values of number literals. */
final class Numbers {

  private Numbers() {}

  /** Reads a whole number in any base. One that is too large for a long becomes a float. */
  static Expression integer(String spelling, Span span) {
    String digits = spelling.replace("_", "");
    int radix = radix(digits);
    int start = radix == 10 ? 0 : digits.charAt(1) <= '9' ? 1 : 2;
    long value = 0;
    double rounded = 0;
    boolean overflows = false;
    for (int i = start; i < digits.length(); i++) {
      int digit = Character.digit(digits.charAt(i), radix);
      if (digit < 0) {
        throw ParseError.syntax(
            span,
            "a number that starts with 0 is octal, and has no digit 8 or 9",
            "remove the leading 0, or put the number in quotes");
      }
      overflows |= i > 14 && value > (Long.MAX_VALUE - digit) / radix;
      value = value * radix + digit;
      // PHP adds a binary or octal digit as its character, which rounds differently.
      rounded = radix == 16 ? rounded * radix + digit : rounded * radix + ('0' + digit) - '0';
    }
    if (overflows) {
      return new Expression.FloatLiteral(span, radix == 10 ? decimal(digits) : rounded, spelling);
    }
    return new Expression.IntegerLiteral(span, value, spelling);
  }

  private static int radix(String digits) {
    if (digits.length() == 1 || digits.charAt(0) != '0') {
      return 10;
    }
    return switch (digits.charAt(1)) {
      case 'x', 'X' -> 16;
      case 'b', 'B' -> 2;
      default -> 8;
    };
  }

  /** Returns the double nearest to a decimal literal, in time that is linear in its length. */
  static double decimal(String spelling) {
    return Numeral.at(spelling.replace("_", ""), 0).toDouble(null);
  }
}
