package dev.formacro.form.typing;

import dev.formacro.form.typing.CalendarSystem.Day;
import java.time.LocalDate;
import java.util.Objects;

/** Turns typed dates into ISO text, or throws {@link Unreadable}. ISO is read in every locale. */
public final class TypedDates {
  /** What CLDR writes before a Solar Hijri year in Pashto and in Uzbek. */
  private static final String SOLAR_HIJRI_ERA = "AP ";

  private TypedDates() {}

  /** Reads what a person typed. A blank gives {@code ""}. */
  public static String read(String typed, Conventions conventions) {
    String text = Keystrokes.plain(typed);
    if (text.isEmpty()) {
      return "";
    }
    CalendarSystem calendar = conventions.calendar();
    boolean hasEra = calendar == CalendarSystem.SOLAR_HIJRI && text.startsWith(SOLAR_HIJRI_ERA);
    DateParts parts = DateParts.of(hasEra ? text.substring(SOLAR_HIJRI_ERA.length()) : text);
    if (parts == null) {
      throw expected(conventions);
    }
    boolean iso = isIso(typed.trim(), parts);
    Day day = parts.yearFirst() ? yearFirst(parts, iso, conventions) : yearLast(parts, conventions);
    boolean inLocalRange = calendar.hasYear(day.year());
    // Afghans write their own years with dashes too, so 1403-01-15 could be either.
    if (inLocalRange ? iso && calendar == CalendarSystem.SOLAR_HIJRI : hasEra) {
      throw expected(conventions);
    }
    LocalDate date = (inLocalRange && !iso ? calendar : CalendarSystem.GREGORIAN).toGregorian(day);
    if (date == null) {
      throw new Unreadable("There is no such day. " + expected(conventions).getMessage());
    }
    return date.toString();
  }

  /** Writes a stored date as the locale's people type it. Any other text comes back as it is. */
  public static String write(String stored, Conventions conventions) {
    DateParts parts = DateParts.of(stored);
    LocalDate date =
        parts == null || !isIso(stored, parts)
            ? null
            : CalendarSystem.GREGORIAN.toGregorian(yearFirst(parts, true, Conventions.NONE));
    Day local = date == null ? null : conventions.calendar().fromGregorian(date);
    if (local == null || !conventions.calendar().hasYear(local.year())) {
      return stored;
    }
    String example = conventions.usualDate();
    char mark = Conventions.separator(example);
    String year = padded(local.year(), 4);
    String month = padded(local.month(), 2);
    String day = padded(local.day(), 2);
    if (!Conventions.hasYearLast(example)) {
      return year + mark + month + mark + day;
    }
    String typed =
        (Conventions.hasMonthFirst(example) ? month + mark + day : day + mark + month)
            + mark
            + year;
    return isDoubtful(Objects.requireNonNull(DateParts.of(typed)), example, conventions)
        ? stored
        : typed;
  }

  /** Returns the complaint about something that is no date. */
  public static Unreadable expected(Conventions conventions) {
    return new Unreadable("Enter a date such as " + conventions.usualDate() + ".");
  }

  /** Tells whether it is spelled as date controls post it: in ASCII, and with all its zeros. */
  private static boolean isIso(String typed, DateParts parts) {
    return parts.yearFirst()
        && parts.singleDigits() == 0
        && typed.chars().allMatch(c -> c == '-' || (c >= '0' && c <= '9'));
  }

  private static Day yearFirst(DateParts parts, boolean iso, Conventions conventions) {
    if (parts.mark() != '-' && conventions.isNone()) {
      throw expected(conventions);
    }
    boolean dayBeforeMonth =
        conventions.writes("2024-31-12")
            && parts.mark() == '-'
            && (parts.second() > 12 || (!iso && parts.third() <= 12));
    return dayBeforeMonth
        ? new Day(parts.first(), parts.third(), parts.second())
        : new Day(parts.first(), parts.second(), parts.third());
  }

  private static Day yearLast(DateParts parts, Conventions conventions) {
    String example = conventions.dateWithYearLast();
    if (example == null || isDoubtful(parts, example, conventions)) {
      throw expected(conventions);
    }
    boolean monthFirst = Conventions.hasMonthFirst(example);
    if (conventions.writesBothOrders()) {
      boolean byLook = monthFirst || (parts.mark() == '/' && parts.singleDigits() > 0);
      monthFirst = parts.second() > 12 || (parts.first() <= 12 && byLook);
    }
    return monthFirst
        ? new Day(parts.third(), parts.first(), parts.second())
        : new Day(parts.third(), parts.second(), parts.first());
  }

  /** Tells whether it is open which of the first two numbers is the month. */
  private static boolean isDoubtful(DateParts parts, String example, Conventions conventions) {
    boolean hasPoints = Conventions.separator(example) == '.';
    if (parts.first() == parts.second() || parts.first() > 12 || parts.second() > 12) {
      return false;
    } else if (Conventions.hasMonthFirst(example)) {
      return parts.mark() == '.' && !hasPoints;
    } else if (conventions.writesBothOrders()) {
      // Maltese has 03/04/2024 with the day first, and 3/4/2024 with the month first.
      return parts.mark() == '/' && parts.singleDigits() == parts.leadingZeros();
    }
    return parts.mark() == '/' && hasPoints && !conventions.writes("31/12/2024");
  }

  private static String padded(int number, int digits) {
    String text = Integer.toString(number);
    return "0".repeat(digits - text.length()) + text;
  }
}
