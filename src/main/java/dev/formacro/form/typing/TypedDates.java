package dev.formacro.form.typing;

import dev.formacro.text.Numeral;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;

/** Turns typed dates into ISO text, or throws {@link Unreadable}. ISO is read in every locale. */
public final class TypedDates {
  private TypedDates() {}

  /** Reads what a person typed. A blank gives {@code ""}. */
  public static String read(String typed, Conventions conventions) {
    String text = Keystrokes.plain(typed);
    if (text.isEmpty()) {
      return "";
    }
    char mark = separator(text, conventions);
    String[] parts = parts(text, mark, conventions);
    if (parts[0].length() == 4 && (mark == '-' || !conventions.equals(Conventions.NONE))) {
      return date(parts[0], parts[1], parts[2], conventions);
    } else if (conventions.isDayFirst()) {
      refuseDoubt(mark == '/' && conventions.date().contains("."), parts, conventions);
      return date(parts[2], parts[1], parts[0], conventions);
    } else if (conventions.isMonthFirst()) {
      refuseDoubt(mark == '.', parts, conventions);
      return date(parts[2], parts[0], parts[1], conventions);
    }
    throw expected(conventions);
  }

  /** Returns the complaint about something that is no date. */
  public static Unreadable expected(Conventions conventions) {
    return new Unreadable("Enter a date such as " + conventions.date() + ".");
  }

  private static char separator(String text, Conventions conventions) {
    String rest = text.substring(Numeral.digitsEnd(text, 0)).trim();
    if (rest.isEmpty() || "./-".indexOf(rest.charAt(0)) < 0) {
      throw expected(conventions);
    }
    return rest.charAt(0);
  }

  private static String[] parts(String text, char mark, Conventions conventions) {
    int end = text.length() - (mark == '.' && text.endsWith(".") ? 1 : 0);
    int first = text.indexOf(mark);
    int second = text.indexOf(mark, first + 1);
    if (second < 0 || second >= end) {
      throw expected(conventions);
    }
    String[] parts = {
      text.substring(0, first).trim(),
      text.substring(first + 1, second).trim(),
      text.substring(second + 1, end).trim()
    };
    for (String part : parts) {
      if (part.isEmpty() || part.length() > 4 || Numeral.digitsEnd(part, 0) < part.length()) {
        throw expected(conventions);
      }
    }
    return parts;
  }

  /** The separator of a locale with the other order leaves open which number is the month. */
  private static void refuseDoubt(boolean foreign, String[] parts, Conventions conventions) {
    int first = Integer.parseInt(parts[0]);
    int second = Integer.parseInt(parts[1]);
    if (foreign && first != second && first <= 12 && second <= 12) {
      throw expected(conventions);
    }
  }

  private static String date(String year, String month, String day, Conventions conventions) {
    if (year.length() != 4 || month.length() > 2 || day.length() > 2) {
      throw expected(conventions);
    }
    int y = Integer.parseInt(year);
    int m = Integer.parseInt(month);
    int d = Integer.parseInt(day);
    if (y < 1 || m < 1 || m > 12 || d < 1 || d > Month.of(m).length(Year.isLeap(y))) {
      throw new Unreadable("There is no such day. " + expected(conventions).getMessage());
    }
    return LocalDate.of(y, m, d).toString();
  }
}
