package dev.formacro.builtin.date;

/** The numbers of a date, with leading zeros. */
final class Digits {
  private static final String[] TWO = new String[100];

  static {
    for (int i = 0; i < TWO.length; i++) {
      TWO[i] = signed(i, 2);
    }
  }

  private Digits() {}

  /** Writes a number from 0 to 99. */
  static String two(int number) {
    return TWO[number];
  }

  /** Writes at least a number of digits, after a minus sign if there is one. */
  static String signed(long number, int width) {
    String digits = Long.toString(Math.abs(number));
    String padded = digits.length() < width ? "0".repeat(width - digits.length()) + digits : digits;
    return number < 0 ? "-" + padded : padded;
  }

  /** Writes seconds east of Greenwich as a sign, hours, a separator and minutes. */
  static String offset(int seconds, String separator) {
    int minutes = Math.abs(seconds) / 60;
    return (seconds < 0 ? "-" : "+") + two(minutes / 60) + separator + two(minutes % 60);
  }
}
