package dev.formacro.builtin.date;

import dev.formacro.builtin.text.Words;
import dev.formacro.value.Bytes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The words that strtotime() knows, in lower case, with their meanings. */
final class Vocabulary {
  /** What an amount can count. */
  enum Measure {
    MICROSECONDS,
    SECONDS,
    DAYS,
    MONTHS,
    YEARS,
    WORKING_DAYS,
    /** The days with one name, such as Mondays. */
    NAMED_DAYS
  }

  /**
   * The word after an amount.
   *
   * @param measure what it counts
   * @param size how many of those it is; for named days, the weekday
   */
  record Unit(Measure measure, int size) {}

  static final List<String> ROMAN_MONTHS = Words.of("I II III IV V VI VII VIII IX X XI XII");
  static final Map<String, Integer> SHORT_MONTHS = new LinkedHashMap<>();
  static final Map<String, Integer> MONTHS = new LinkedHashMap<>();
  static final Map<String, Integer> WEEKDAYS = new LinkedHashMap<>();

  /** "Next" and its kin, which can also choose a calendar week. */
  static final Map<String, Integer> DIRECTIONS =
      Map.of("next", 1, "this", 0, "last", -1, "previous", -1);

  /** The directions and the ordinal numbers. */
  static final Map<String, Integer> AMOUNTS = new LinkedHashMap<>(DIRECTIONS);

  /** Lacks "week", since "next week" is not an amount of time. */
  static final Map<String, Unit> UNITS = new LinkedHashMap<>();

  static final Unit WEEK = new Unit(Measure.DAYS, 7);

  /** The Greek letter in UTF-8. */
  static final String MICRO = "\302\265";

  static {
    for (int month = 1; month <= 12; month++) {
      String name = Bytes.lower(English.MONTHS.get(month - 1));
      MONTHS.put(name, month);
      SHORT_MONTHS.put(English.abbreviate(name), month);
    }
    SHORT_MONTHS.put("sept", 9);
    MONTHS.putAll(SHORT_MONTHS);

    for (int weekday = 0; weekday < 7; weekday++) {
      String name = Bytes.lower(English.WEEKDAYS.get(weekday));
      for (String form : List.of(name, name + "s", English.abbreviate(name))) {
        WEEKDAYS.put(form, weekday);
        UNITS.put(form, new Unit(Measure.NAMED_DAYS, weekday));
      }
    }

    int amount = 1;
    for (String ordinal :
        Words.of(
            "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth")) {
      AMOUNTS.put(ordinal, amount++);
    }
    AMOUNTS.put("eight", 8);

    UNITS.put(MICRO + "s", new Unit(Measure.MICROSECONDS, 1));
    UNITS.put("ms", new Unit(Measure.MICROSECONDS, 1000));
    UNITS.put("weeks", WEEK);
    withPlurals("microsecond usec " + MICRO + "sec", Measure.MICROSECONDS, 1);
    withPlurals("millisecond msec", Measure.MICROSECONDS, 1000);
    withPlurals("second sec", Measure.SECONDS, 1);
    withPlurals("minute min", Measure.SECONDS, 60);
    withPlurals("hour", Measure.SECONDS, 3600);
    withPlurals("day", Measure.DAYS, 1);
    withPlurals("fortnight forthnight", Measure.DAYS, 14);
    withPlurals("month", Measure.MONTHS, 1);
    withPlurals("year", Measure.YEARS, 1);
    withPlurals("weekday", Measure.WORKING_DAYS, 1);
  }

  private Vocabulary() {}

  private static void withPlurals(String words, Measure measure, int size) {
    for (String word : Words.of(words)) {
      UNITS.put(word, new Unit(measure, size));
      UNITS.put(word + "s", new Unit(measure, size));
    }
  }
}
