package dev.formacro.form.typing;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import org.jspecify.annotations.Nullable;

/**
 * A way to count days. People use it beside the Gregorian calendar, so each has a range of years
 * that no Gregorian date in a form is likely to have.
 */
enum CalendarSystem {
  GREGORIAN(1, 9999),
  BUDDHIST(2400, 9999),

  /** The calendar of Iran and Afghanistan. Its cycle of 33 years holds throughout this range. */
  SOLAR_HIJRI(1200, 1500);

  private static final int BUDDHIST_LEAD = 543;
  private static final int SOLAR_HIJRI_LAG = 621;

  /** The epoch day from which Solar Hijri years are counted. */
  private static final int SOLAR_HIJRI_EPOCH = -492_268;

  /** Six months have 31 days; the others have 30, but for the last in a common year. */
  private static final int DAYS_IN_LONG_MONTHS = 6 * 31;

  private final int firstYear;
  private final int lastYear;

  record Day(int year, int month, int day) {}

  CalendarSystem(int firstYear, int lastYear) {
    this.firstYear = firstYear;
    this.lastYear = lastYear;
  }

  boolean hasYear(int year) {
    return year >= firstYear && year <= lastYear;
  }

  /** Returns the Gregorian date, or null if there is no such day. */
  @Nullable LocalDate toGregorian(Day date) {
    if (!hasYear(date.year) || date.month < 1 || date.month > 12 || date.day < 1) {
      return null;
    } else if (this == SOLAR_HIJRI) {
      int days = newYear(date.year) + daysBefore(date.month) + date.day - 1;
      boolean exists = date.day <= (date.month <= 6 ? 31 : 30) && days < newYear(date.year + 1);
      return exists ? LocalDate.ofEpochDay(days) : null;
    }
    int year = date.year - lead();
    boolean exists = date.day <= Month.of(date.month).length(Year.isLeap(year));
    return exists ? LocalDate.of(year, date.month, date.day) : null;
  }

  /** Returns the day in this calendar, maybe outside its range. */
  Day fromGregorian(LocalDate date) {
    if (this != SOLAR_HIJRI) {
      return new Day(date.getYear() + lead(), date.getMonthValue(), date.getDayOfMonth());
    }
    int days = (int) date.toEpochDay();
    int year = date.getYear() - SOLAR_HIJRI_LAG;
    year -= days < newYear(year) ? 1 : 0;
    int past = days - newYear(year);
    int month = 1 + (past < DAYS_IN_LONG_MONTHS ? past / 31 : (past - 6) / 30);
    return new Day(year, month, past - daysBefore(month) + 1);
  }

  private int lead() {
    return this == BUDDHIST ? BUDDHIST_LEAD : 0;
  }

  /** Returns the epoch day on which a Solar Hijri year starts. Eight years in 33 are leap years. */
  private static int newYear(int year) {
    return SOLAR_HIJRI_EPOCH + 365 * (year - 1) + (8 * year + 21) / 33;
  }

  private static int daysBefore(int month) {
    return 30 * (month - 1) + Math.min(month - 1, 6);
  }
}
