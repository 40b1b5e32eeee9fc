package dev.formacro.value;

import dev.formacro.limit.meter.Budget;
import dev.formacro.text.Numeral;
import org.jspecify.annotations.Nullable;

/** Reads numbers in text as PHP does. A number is a Long or a Double. */
public final class NumericText {

  private NumericText() {}

  /** Returns the number that a text is, white space around it aside, or null. */
  public static @Nullable Number whole(String text, Budget budget) {
    return read(text, true, budget);
  }

  /** Returns the number that a text starts with, or null. */
  public static @Nullable Number leading(String text, Budget budget) {
    return read(text, false, budget);
  }

  /** Finds the numeral after any white space, which may have no digits. The caller pays. */
  public static Numeral numeral(String text) {
    return Numeral.at(text, skipSpace(text, 0));
  }

  /** Tells whether a numeric text is a whole number by its spelling, however large. */
  static boolean spellsInteger(String text) {
    return text.indexOf('.') < 0 && text.indexOf('e') < 0 && text.indexOf('E') < 0;
  }

  private static @Nullable Number read(String text, boolean whole, Budget budget) {
    if (text.isEmpty() || text.charAt(0) > '9') {
      return null;
    }
    Numeral numeral = numeral(text);
    int rest = whole ? skipSpace(text, numeral.exponentEnd()) : numeral.exponentEnd();
    budget.spend(rest >> 3);
    if (!numeral.hasDigits() || (whole && rest < text.length())) {
      return null;
    }
    Long integer = numeral.toLong();
    if (integer != null) {
      return integer;
    }
    return numeral.toDouble(budget);
  }

  private static int skipSpace(String text, int from) {
    int i = from;
    while (i < text.length() && Bytes.isSpace(text.charAt(i))) {
      i++;
    }
    return i;
  }
}
