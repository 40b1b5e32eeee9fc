package dev.formacro.builtin.date;

import dev.formacro.builtin.date.Vocabulary.Unit;
import org.jspecify.annotations.Nullable;

/**
 * The relative parts of a text. Wherever they stand in it, they apply in one order: the month's
 * start or end, a named weekday, amounts from years to microseconds, and at last working days. All
 * count on the wall clock, so 24 hours are a day even where summer time begins.
 */
final class Shift {
  /** Where a named weekday is looked for. */
  enum Search {
    AFTER_TODAY,
    FROM_TODAY,
    /** From Monday to Sunday. */
    IN_WEEK
  }

  /** An end of a month. */
  enum Edge {
    FIRST,
    LAST
  }

  private static final int MONDAY = 1;

  private long years;
  private long months;
  private long days;
  private long seconds;
  private long microseconds;
  private @Nullable Long workingDays;

  private boolean hasWeekday;

  /** From 0 for Sunday. "Ago" makes it negative, with -7 for Sunday. */
  private int weekday;

  private Search search = Search.AFTER_TODAY;

  /** For "first day of" and "last day of". */
  private @Nullable Edge dayAtEdge;

  /** For "second Monday of" and "last Friday of". */
  private @Nullable Edge weekdaysFromEdge;

  void add(long amount, Unit unit, Search where) {
    switch (unit.measure()) {
      case MICROSECONDS -> microseconds += amount * unit.size();
      case SECONDS -> seconds += amount * unit.size();
      case DAYS -> days += amount * unit.size();
      case MONTHS -> months += amount;
      case YEARS -> years += amount;
      case WORKING_DAYS -> {
        workingDays = amount;
        weekdaysFromEdge = null;
      }
      case NAMED_DAYS -> {
        days += 7 * (amount > 0 ? amount - 1 : amount);
        hasWeekday = true;
        weekday = unit.size();
        search = where;
      }
    }
  }

  void addSeconds(long count) {
    seconds += count;
  }

  /** Replaces the parts of a second that were added so far. */
  void setMicroseconds(long count) {
    microseconds = count;
  }

  /** Replaces the days that were added so far. */
  void setDays(long count) {
    days = count;
  }

  void toWeekday(int named) {
    hasWeekday = true;
    weekday = named;
    search = search == Search.IN_WEEK ? search : Search.FROM_TODAY;
  }

  /** Moves by calendar weeks, to the named weekday or else to Monday. */
  void toWeek(int weeks) {
    add(weeks, Vocabulary.WEEK, Search.IN_WEEK);
    search = Search.IN_WEEK;
    if (!hasWeekday) {
      toWeekday(MONDAY);
    }
  }

  void toDayAt(Edge edge) {
    dayAtEdge = edge;
  }

  void countWeekdaysFrom(Edge edge) {
    weekdaysFromEdge = edge;
    workingDays = null;
  }

  /** Turns all that was said so far into the past, except for parts of a second. */
  void reverse() {
    years = -years;
    months = -months;
    days = -days;
    seconds = -seconds;
    weekday = weekday == 0 ? -7 : -weekday;
    workingDays = workingDays == null ? null : -workingDays;
  }

  /** Applies itself to a date and a time, and returns seconds from 1970 on the same clock. */
  long wallTime(long year, long month, long day, int secondOfDay, int microsecond) {
    long date =
        weekdaysFromEdge == null
            ? dayOrEdge(year, month, day)
            : dayOrEdge(year, month + months + (weekdaysFromEdge == Edge.LAST ? 1 : 0), 1);
    date += Math.floorDiv(secondOfDay, Day.SECONDS);
    Day from = Day.ofNumber(hasWeekday ? namedDay(date) : date);
    date =
        dayOrEdge(
            from.year() + years,
            from.month() + (weekdaysFromEdge == null ? months : 0),
            from.dayOfMonth() + days);
    long wallTime =
        date * Day.SECONDS
            + Math.floorMod(secondOfDay, Day.SECONDS)
            + seconds
            + Math.floorDiv(microsecond + microseconds, 1_000_000L);
    if (workingDays == null) {
      return wallTime;
    }
    date = Math.floorDiv(wallTime, (long) Day.SECONDS);
    return wallTime + (plusWorkingDays(date, workingDays) - date) * Day.SECONDS;
  }

  private long dayOrEdge(long year, long month, long day) {
    if (dayAtEdge == Edge.LAST) {
      return Day.number(year, month + 1, 0);
    }
    return Day.number(year, month, dayAtEdge == Edge.FIRST ? 1 : day);
  }

  private long namedDay(long date) {
    int today = Day.weekday(date);
    if (search == Search.IN_WEEK) {
      return Day.monday(date) + (weekday == 0 ? 7 : weekday) - MONDAY;
    }
    if (weekday < 0) {
      return date - today - weekday - 7;
    }
    int ahead = weekday - today + (weekday < today ? 7 : 0);
    return date + (ahead == 0 && days >= 0 && search == Search.AFTER_TODAY ? 7 : ahead);
  }

  /** A weekend counts as its Friday when going forward, and otherwise as the Monday after it. */
  private static long plusWorkingDays(long date, long count) {
    long monday = Day.monday(date);
    long index = Math.min(date - monday, count > 0 ? 4 : 5) + count;
    return monday + 7 * Math.floorDiv(index, 5L) + Math.floorMod(index, 5L);
  }
}
