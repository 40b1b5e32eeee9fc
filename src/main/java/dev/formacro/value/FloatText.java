package dev.formacro.value;

import dev.formacro.limit.meter.Budget;
import dev.formacro.text.Numeral;
import dev.formacro.text.PowersOfTen;

/** Floats as PHP prints them. */
public final class FloatText {
  private static final int ECHO_DIGITS = 14;
  private static final int DUMP_DIGITS = 17;

  private FloatText() {}

  /** Returns what echo prints, and pays for it. */
  public static String echo(double number, Budget budget) {
    budget.spend(FloatDigits.cost(number));
    budget.allocateString(ECHO_DIGITS);
    return Double.isFinite(number) ? rounded(number, ECHO_DIGITS) : special(number);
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

  /** Writes a finite number with at most a count of significant digits. The caller pays. */
  public static String rounded(double number, int count) {
    FloatDigits decimal = FloatDigits.significant(number, count);
    int zeros = count - decimal.digits().length();
    if (zeros > 0 && decimal.point() > count && isWholeTie(Math.abs(number), decimal, count)) {
      decimal = new FloatDigits(decimal.digits() + "0".repeat(zeros), decimal.point());
    }
    return layOut(number, decimal, count);
  }

  /** Tells whether a whole number was rounded down from halfway, where PHP keeps the zeros. */
  private static boolean isWholeTie(double magnitude, FloatDigits rounded, int count) {
    if (rounded.point() > Numeral.SAFE_DIGITS) {
      return false;
    }
    double unit = PowersOfTen.of(rounded.point() - count);
    return magnitude % (2 * unit) == unit / 2;
  }

  /** Writes digits plainly, or as 1.0E+25 if the point is past the precision or far to the left. */
  private static String layOut(double number, FloatDigits decimal, int precision) {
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
