package dev.formacro.builtin.date;

import dev.formacro.builtin.text.Ascii;
import dev.formacro.limit.meter.Budget;
import dev.formacro.value.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * The text of one phrase, read from left to right. Its shape is already known to be right, so each
 * read passes over whatever stands before the part that it wants.
 */
final class Token {
  private final String text;
  private final Budget budget;
  private int at;

  Token(String text, Budget budget) {
    this.text = text;
    this.budget = budget;
  }

  /** Returns the next byte, or 0 at the end. */
  char peek() {
    return at < text.length() ? text.charAt(at) : '\0';
  }

  /** Takes the next byte if it is one of some. */
  boolean take(String bytes) {
    boolean found = bytes.indexOf(peek()) >= 0;
    at += found ? 1 : 0;
    return found;
  }

  /** Takes as many of some bytes as follow. */
  void skip(String bytes) {
    while (bytes.indexOf(peek()) >= 0) {
      at++;
    }
  }

  /** Goes to the next digit, and tells whether there is one. */
  boolean findDigit() {
    while (peek() != '\0' && !Bytes.isDigit(peek())) {
      at++;
    }
    return peek() != '\0';
  }

  /** Reads the next digits, up to a count. */
  String digits(int most) {
    findDigit();
    int start = at;
    while (at - start < most && Bytes.isDigit(peek())) {
      at++;
    }
    return text.substring(start, at);
  }

  /** Reads a number of up to a count of digits, which is at most 9. */
  int number(int mostDigits) {
    return valueOf(digits(mostDigits));
  }

  /** Reads a number after any signs, or gives null if it is too big for a long. */
  @Nullable Long signedNumber() {
    boolean negative = false;
    while (peek() != '\0' && !Bytes.isDigit(peek())) {
      negative ^= text.charAt(at++) == '-';
    }
    // Summed below zero, where there is room for one more.
    long value = 0;
    for (char digit : digits(24).toCharArray()) {
      if (value < (Long.MIN_VALUE + (digit - '0')) / 10) {
        return null;
      }
      value = value * 10 - (digit - '0');
    }
    if (negative) {
      return value;
    }
    return value == Long.MIN_VALUE ? null : -value;
  }

  /** Reads the digits after a decimal point as microseconds. */
  int microseconds() {
    String digits = digits(Integer.MAX_VALUE);
    return valueOf((digits.substring(0, Math.min(digits.length(), 6)) + "000000").substring(0, 6));
  }

  /** Reads a year, to which PHP adds a century unless it has four digits. */
  long year() {
    String digits = digits(4);
    int year = valueOf(digits);
    return digits.length() < 4 && year < 100 ? Day.fullYear(year) : year;
  }

  /** Reads a day of the month and its suffix. */
  int day() {
    int day = number(2);
    String suffix = Bytes.lower(text.substring(at, Math.min(at + 2, text.length())));
    if (suffix.equals("st") || suffix.equals("nd") || suffix.equals("rd") || suffix.equals("th")) {
      at += 2;
    }
    return day;
  }

  /** Reads the name or the Roman numeral of a month. */
  int monthName() {
    String name = word();
    for (int i = 0; i < Vocabulary.ROMAN_MONTHS.size(); i++) {
      if (Vocabulary.ROMAN_MONTHS.get(i).equalsIgnoreCase(name)) {
        return i + 1;
      }
    }
    return Vocabulary.MONTHS.getOrDefault(name, 0);
  }

  /** Reads the next word, in lower case. */
  String word() {
    while (peek() != '\0' && !isLetter()) {
      at++;
    }
    int start = at;
    while (isLetter()) {
      at++;
    }
    return Bytes.lower(text.substring(start, at));
  }

  /** Reads "am" or "pm", and returns an hour on the clock of 24. */
  int meridiem(int hour) {
    if (word().startsWith("a")) {
      return hour == 12 ? 0 : hour;
    }
    return hour == 12 ? hour : hour + 12;
  }

  /** Reads the rest as an offset or the name of a zone, or gives null if it is neither. */
  @Nullable Zone zone() {
    skip(" \t(");
    if (text.startsWith("GMT+", at) || text.startsWith("GMT-", at)) {
      at += 3;
    }
    int sign = peek() == '-' ? -1 : 1;
    if (take("+-")) {
      return offset(sign);
    }
    int end = text.length() - (text.endsWith(")") ? 1 : 0);
    return ZoneNames.find(Bytes.lower(text.substring(at, end)), budget);
  }

  private @Nullable Zone offset(int sign) {
    int length = text.length() - at;
    if (text.indexOf(':', at) >= 0 || length == 6) {
      return Zone.fixed(sign * (3600 * number(2) + 60 * number(2) + number(2)));
    }
    int digits = number(4);
    return Zone.fixed(
        sign * (length <= 2 ? 3600 * digits : digits / 100 * 3600 + digits % 100 * 60));
  }

  /** Tells an ASCII letter or a byte of the micro sign, but not of a no-break space. */
  private boolean isLetter() {
    return Ascii.isLetter(peek()) || peek() == '\265' || text.startsWith(Vocabulary.MICRO, at);
  }

  private static int valueOf(String digits) {
    return digits.isEmpty() ? 0 : Integer.parseInt(digits);
  }
}
