package dev.formacro.form.typing;

import dev.formacro.value.Spelling;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a locale writes numbers and dates, told by example.
 *
 * @param number 1234.5 as it is written there
 * @param dates the last day of 2024 in each order and calendar that is in use there. The first is
 *     the usual one, which is shown to people.
 */
public record Conventions(String number, List<String> dates) {
  /** Those of a form without a locale, and of stored values. */
  public static final Conventions NONE = new Conventions("1234.5", List.of("2024-12-31"));

  public Conventions {
    dates = List.copyOf(dates);
  }

  /** Finds a tag such as {@code de-DE}, {@code de_DE} or {@code zh-Hant-TW}, or returns null. */
  public static @Nullable Conventions find(String tag) {
    return LocaleTable.find(tag);
  }

  /** Says that {@link #find} does not know a tag. */
  public static String unknown(String tag) {
    return "the locale \""
        + Spelling.clip(tag)
        + "\" is not known; use a language and a country, such as en-US, en-GB or de-DE";
  }

  boolean isNone() {
    return number.equals(NONE.number);
  }

  char decimalMark() {
    return number.charAt(number.length() - 2);
  }

  boolean groupsWith(char mark) {
    return number.charAt(1) == mark;
  }

  String usualDate() {
    return dates.get(0);
  }

  /** Returns the first example that ends with its year, or null. */
  @Nullable String dateWithYearLast() {
    for (String date : dates) {
      if (hasYearLast(date)) {
        return date;
      }
    }
    return null;
  }

  boolean writes(String date) {
    return dates.contains(date);
  }

  boolean writesBothOrders() {
    return writes("31/12/2024") && writes("12/31/2024");
  }

  CalendarSystem calendar() {
    for (String date : dates) {
      if (date.contains("2567")) {
        return CalendarSystem.BUDDHIST;
      } else if (date.contains("1403")) {
        return CalendarSystem.SOLAR_HIJRI;
      }
    }
    return CalendarSystem.GREGORIAN;
  }

  static boolean hasYearLast(String example) {
    return example.charAt(2) < '0';
  }

  static boolean hasMonthFirst(String example) {
    return example.startsWith("12");
  }

  static char separator(String example) {
    return example.charAt(hasYearLast(example) ? 2 : 4);
  }
}
