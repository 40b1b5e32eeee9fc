package dev.formacro.form.typing;

import dev.formacro.text.Numeral;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The three numbers of a typed date, in the order in which they were typed. The year has four
 * digits and is the first or the last; the others have one or two.
 *
 * @param mark what parts them
 * @param singleDigits how many of them have one digit
 * @param leadingZeros how many of the day and the month have a zero in front
 */
record DateParts(
    int first,
    int second,
    int third,
    boolean yearFirst,
    char mark,
    int singleDigits,
    int leadingZeros) {
  /** The words for "year" that follow a date in eastern Europe and central Asia. */
  private static final List<String> YEAR_WORDS =
      List.of("г", "год", "года", "године", "р", "ж", "թ", "r", "g", "god", "godine");

  /** The signs for year, month and day in Chinese and Japanese, and in Korean. */
  private static final List<String> UNIT_SIGNS = List.of("年月日", "년월일");

  /** Takes text that has been through {@link Keystrokes}, and returns null if it is no date. */
  static @Nullable DateParts of(String text) {
    for (String signs : UNIT_SIGNS) {
      int month = text.indexOf(signs.charAt(1));
      if (month > 0 && text.endsWith(signs.substring(2))) {
        DateParts parts = split(text, text.indexOf(signs.charAt(0)), month, text.length() - 1, '/');
        return parts != null && parts.yearFirst ? parts : null;
      }
    }
    String rest = text.substring(Numeral.digitsEnd(text, 0)).trim();
    char mark = rest.isEmpty() || "./-".indexOf(rest.charAt(0)) < 0 ? ' ' : rest.charAt(0);
    int first = text.indexOf(mark);
    int wordStart = yearWordStart(text);
    String date = text.substring(0, wordStart).trim();
    int end = date.length() - (mark == '.' && date.endsWith(".") ? 1 : 0);
    DateParts parts = split(date, first, date.indexOf(mark, first + 1), end, mark);
    return parts != null && parts.yearFirst && wordStart < text.length() ? null : parts;
  }

  /** Returns where a closing word for "year" starts, or the length if there is none. */
  private static int yearWordStart(String text) {
    int end = text.length() - (text.endsWith(".") ? 1 : 0);
    int start = end;
    while (start > 0 && text.charAt(start - 1) > '9') {
      start--;
    }
    return YEAR_WORDS.contains(text.substring(start, end)) ? start : text.length();
  }

  private static @Nullable DateParts split(String text, int one, int two, int end, char mark) {
    if (one < 0 || two <= one || two >= end) {
      return null;
    }
    String first = text.substring(0, one).trim();
    String second = text.substring(one + 1, two).trim();
    String third = text.substring(two + 1, end).trim();
    boolean yearFirst = first.length() == 4;
    String dayOrMonth = yearFirst ? third : first;
    if (!isNumber(yearFirst ? first : third, 4, 4)
        || !isNumber(second, 1, 2)
        || !isNumber(dayOrMonth, 1, 2)) {
      return null;
    }
    return new DateParts(
        Integer.parseInt(first),
        Integer.parseInt(second),
        Integer.parseInt(third),
        yearFirst,
        mark,
        4 - second.length() - dayOrMonth.length(),
        (second.startsWith("0") ? 1 : 0) + (dayOrMonth.startsWith("0") ? 1 : 0));
  }

  private static boolean isNumber(String text, int fewestDigits, int mostDigits) {
    int digits = Numeral.digitsEnd(text, 0);
    return digits == text.length() && digits >= fewestDigits && digits <= mostDigits;
  }
}
