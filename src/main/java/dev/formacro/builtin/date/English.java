package dev.formacro.builtin.date;

import java.util.List;

/** The names in dates, which PHP writes and reads in English whatever the locale. */
final class English {
  static final List<String> MONTHS =
      List.of(
          "January",
          "February",
          "March",
          "April",
          "May",
          "June",
          "July",
          "August",
          "September",
          "October",
          "November",
          "December");

  static final List<String> WEEKDAYS =
      List.of("Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday");

  private English() {}

  static String abbreviate(String name) {
    return name.substring(0, 3);
  }

  /** Returns what follows a day of the month: the "nd" of "22nd". */
  static String ordinalSuffix(int day) {
    return switch (day) {
      case 1, 21, 31 -> "st";
      case 2, 22 -> "nd";
      case 3, 23 -> "rd";
      default -> "th";
    };
  }
}
