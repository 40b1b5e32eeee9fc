package dev.formacro.builtin.date;

import dev.formacro.value.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * A day of the Gregorian calendar. Unlike a LocalDate, it has a year for every timestamp, and its
 * arithmetic wraps around as PHP's does.
 *
 * @param year 0 is the year before 1
 * @param month from 1
 * @param dayOfMonth from 1
 */
public record Day(long year, int month, int dayOfMonth) {
  static final int SECONDS = 86_400;

  /** The days of 400 years, after which dates and weekdays repeat. */
  static final int CYCLE = 146_097;

  /** From 1 March of the year 0 to 1970. Years that start in March have their leap day last. */
  private static final int DAYS_BEFORE_EPOCH = 719_468;

  /** Returns the day that lies a number of days after 1 January 1970. */
  static Day ofNumber(long number) {
    long days = number + DAYS_BEFORE_EPOCH;
    int inCycle = (int) Math.floorMod(days, (long) CYCLE);
    int years = (inCycle - inCycle / 1460 + inCycle / 36_524 - inCycle / (CYCLE - 1)) / 365;
    int inYear = inCycle - daysOfYears(years);
    int months = (5 * inYear + 2) / 153;
    return new Day(
        Math.floorDiv(days, (long) CYCLE) * 400 + years + (months >= 10 ? 1 : 0),
        (months + 2) % 12 + 1,
        inYear - daysOfMonths(months) + 1);
  }

  /** Returns the day that is written as YYYY-MM-DD, or null if the text is not that. */
  public static @Nullable Day ofIso(String text) {
    if (text.length() != 10 || text.charAt(4) != '-' || text.charAt(7) != '-') {
      return null;
    }
    int year = digits(text, 0, 4);
    int month = digits(text, 5, 7);
    int day = digits(text, 8, 10);
    return year >= 0 && exists(year, month, day) ? new Day(year, month, day) : null;
  }

  /** Counts the days from 1 January 1970. A month or a day that is out of range carries over. */
  static long number(long year, long month, long day) {
    long marchYear = year + Math.floorDiv(month - 3, 12L);
    return Math.floorDiv(marchYear, 400L) * CYCLE
        + daysOfYears((int) Math.floorMod(marchYear, 400L))
        + daysOfMonths((int) Math.floorMod(month - 3, 12L))
        + (day - 1 - DAYS_BEFORE_EPOCH);
  }

  /** Counts the days from 1 January 1970. */
  public long number() {
    return number(year, month, dayOfMonth);
  }

  /** Returns the weekday of a day's number, from 0 for Sunday. */
  static int weekday(long number) {
    return (int) Math.floorMod(number + 4, 7L);
  }

  /** Returns the number of the Monday on or before a day. */
  static long monday(long number) {
    return number - (weekday(number) + 6) % 7;
  }

  /** Returns the year that two digits stand for: 1970 to 2069. */
  public static long fullYear(long twoDigits) {
    return twoDigits + (twoDigits < 70 ? 2000 : 1900);
  }

  public static boolean exists(long year, long month, long day) {
    return month >= 1 && month <= 12 && day >= 1 && day <= lengthOfMonth(year, (int) month);
  }

  static boolean isLeap(long year) {
    return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
  }

  static int lengthOfMonth(long year, int month) {
    return switch (month) {
      case 2 -> isLeap(year) ? 29 : 28;
      case 4, 6, 9, 11 -> 30;
      default -> 31;
    };
  }

  /** Returns the same day of another month, or that month's last day if it is shorter. */
  public Day plusMonths(long months) {
    long index = month - 1 + Math.floorMod(months, 12L);
    long newYear = year + Math.floorDiv(months, 12L) + index / 12;
    int newMonth = (int) (index % 12) + 1;
    return new Day(newYear, newMonth, Math.min(dayOfMonth, lengthOfMonth(newYear, newMonth)));
  }

  /** Returns it as YYYY-MM-DD. */
  public String toIso() {
    return Digits.signed(year, 4) + "-" + Digits.two(month) + "-" + Digits.two(dayOfMonth);
  }

  private static int daysOfYears(int years) {
    return 365 * years + years / 4 - years / 100;
  }

  private static int daysOfMonths(int monthsFromMarch) {
    return (153 * monthsFromMarch + 2) / 5;
  }

  /** Returns the number in a part of a text, or -1 if there is anything but digits. */
  private static int digits(String text, int start, int end) {
    int value = 0;
    for (int at = start; at < end; at++) {
      if (!Bytes.isDigit(text.charAt(at))) {
        return -1;
      }
      value = value * 10 + text.charAt(at) - '0';
    }
    return value;
  }
}
