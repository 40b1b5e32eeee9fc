package dev.formacro.value;

import dev.formacro.limit.meter.Budget;

/** Floats as PHP prints them. */
public final class FloatText {
  private static final int ECHO_DIGITS = 14;
  private static final int DUMP_DIGITS = 17;

  private FloatText() {}

  /** Returns what echo prints, and pays for it. */
  public static String echo(double number, Budget budget) {
    budget.spend(FloatDigits.cost(number));
    budget.allocateString(ECHO_DIGITS);
    return Double.isFinite(number)
        ? layOut(number, FloatDigits.significant(number, ECHO_DIGITS), ECHO_DIGITS)
        : special(number);
  }

  /** Returns what var_dump prints, and pays for it. */
  public static String shortest(double number, Budget budget) {
    budget.spend(4L * FloatDigits.cost(number));
    return shortest(number);
  }

  /** Returns what var_dump prints: the shortest text that reads back as the same number. */
  public static String shortest(double number) {
    return Double.isFinite(number)
        ? layOut(number, FloatDigits.shortest(number), DUMP_DIGITS)
        : special(number);
  }

  /** Writes digits plainly, or as 1.0E+25 if the point is past the precision or far to the left. */
  public static String layOut(double number, FloatDigits decimal, int precision) {
    StringBuilder text = new StringBuilder(number < 0 || 1 / number < 0 ? "-" : "");
    String digits = decimal.digits();
    int point = decimal.point();
    if (point > precision || point < -3) {
      text.append(digits.charAt(0))
          .append('.')
          .append(digits.length() > 1 ? digits.substring(1) : "0");
      return text.append(point > 0 ? "E+" : "E-").append(Math.abs(point - 1)).toString();
    }
    for (int i = Math.min(0, point - 1); i < Math.max(point, digits.length()); i++) {
      text.append(i == point ? "." : "").append(decimal.digitAt(i));
    }
    return text.toString();
  }

  private static String special(double number) {
    return Double.isNaN(number) ? "NAN" : number > 0 ? "INF" : "-INF";
  }
}
