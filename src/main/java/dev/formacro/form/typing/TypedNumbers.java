package dev.formacro.form.typing;

import dev.formacro.text.Numeral;
import dev.formacro.value.FloatDigits;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Turns numbers into exact text such as {@code -1234.50}, or throws {@link Unreadable}. */
public final class TypedNumbers {
  /** Keeps every number, and the product of any three, finite as a float. */
  public static final int MAX_DIGITS = 100;

  private TypedNumbers() {}

  /** Reads what a person typed. A blank gives {@code ""}. */
  public static String read(String typed, Conventions conventions) {
    char mark = conventions.decimalMark();
    if (isStoredForm(typed, mark)) {
      return typed;
    }
    String text = Keystrokes.plain(typed).replace(Keystrokes.ARABIC_DECIMAL_MARK, mark);
    if (text.isEmpty()) {
      return "";
    }
    boolean negative = text.charAt(0) == '-';
    text = negative || text.charAt(0) == '+' ? text.substring(1).trim() : text;
    int point = text.indexOf(mark);
    String whole = ungroup(point < 0 ? text : text.substring(0, point), point >= 0, conventions);
    String fraction = point < 0 ? "" : text.substring(point + 1);
    String digits = whole + fraction;
    if (digits.isEmpty() || Numeral.digitsEnd(digits, 0) < digits.length()) {
      throw expected(conventions);
    }
    requireShort(digits.length());
    int zeros = leadingZeros(digits);
    return (negative && zeros < digits.length() ? "-" : "")
        + (zeros >= whole.length() ? "0" : whole.substring(zeros))
        + (fraction.isEmpty() ? "" : "." + fraction);
  }

  /** Writes a stored number as the locale's people type it, without grouping. */
  public static String write(String stored, Conventions conventions) {
    return stored.replace('.', conventions.decimalMark());
  }

  /** Writes a number out in full. */
  public static String exact(BigDecimal number) {
    requireShort(number.unscaledValue().bitLength() / 4);
    requireShort(Math.max(number.scale(), (long) number.precision() - Math.min(0, number.scale())));
    return number.toPlainString();
  }

  /** Writes the digits of a float out in full. */
  public static String exact(double number, FloatDigits digits) {
    if (number == 0) {
      return "0";
    }
    BigDecimal size = digits.toDecimal();
    return exact(number < 0 ? size.negate() : size);
  }

  /** Gives exact text just so many decimals. A tie goes away from zero. */
  public static String round(String exact, int decimals) {
    return new BigDecimal(exact).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** Returns the complaint about something that is no number. */
  public static Unreadable expected(Conventions conventions) {
    String mark = conventions.decimalMark() == ',' ? "comma" : "point";
    return new Unreadable(
        "Enter a number such as "
            + conventions.number()
            + ", with a "
            + mark
            + " before decimals.");
  }

  private static boolean isStoredForm(String text, char mark) {
    int end = Numeral.digitsEnd(text, 0);
    if (end == 0 || text.length() > MAX_DIGITS || (end > 1 && text.charAt(0) == '0')) {
      return false;
    }
    return end == text.length()
        || (mark == '.'
            && text.charAt(end) == '.'
            && end + 1 < text.length()
            && Numeral.digitsEnd(text, end + 1) == text.length());
  }

  /** Removes grouping marks, which must stand where thousands (or India's lakhs) are parted. */
  private static String ungroup(String whole, boolean hasDecimalMark, Conventions conventions) {
    int first = Numeral.digitsEnd(whole, 0);
    if (first == whole.length()) {
      return whole;
    }
    char mark = whole.charAt(first);
    int last = whole.lastIndexOf(mark);
    int width = whole.indexOf(mark, first + 1) == first + 3 ? 2 : 3;
    // Another locale's mark is taken only where it cannot be meant as a decimal mark.
    boolean clearlyGroups = (hasDecimalMark || last > first) && !conventions.isNone();
    boolean sound =
        (mark == ' '
                || mark == '\''
                || ((mark == '.' || mark == ',')
                    && (conventions.groupsWith(mark) || clearlyGroups)))
            && first >= 1
            && first <= width
            && (width == 3 || mark == ',')
            && whole.charAt(0) != '0'
            && last == whole.length() - 4;
    for (int at = first; sound && at < last; at += width + 1) {
      sound = whole.indexOf(mark, at + 1) == at + width + 1;
    }
    if (!sound) {
      throw expected(conventions);
    }
    return whole.replace(String.valueOf(mark), "");
  }

  private static int leadingZeros(String digits) {
    int count = 0;
    while (count < digits.length() && digits.charAt(count) == '0') {
      count++;
    }
    return count;
  }

  private static void requireShort(long digits) {
    if (digits > MAX_DIGITS) {
      throw new Unreadable("Enter a number of at most " + MAX_DIGITS + " digits.");
    }
  }
}
