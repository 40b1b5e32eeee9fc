package dev.formacro.builtin.date;

import dev.formacro.limit.meter.Budget;

/**
 * A timestamp as a zone's calendar and clock show it.
 *
 * @param timestamp seconds from 1970 in UTC
 * @param zone whose calendar and clock
 * @param offset the zone's seconds east of Greenwich at that time
 * @param day on the calendar
 * @param secondOfDay on the clock
 */
public record Moment(long timestamp, Zone zone, int offset, Day day, int secondOfDay) {
  public static Moment of(long timestamp, Zone zone, Budget budget) {
    int offset = zone.offsetAt(timestamp, budget);
    long wallTime = timestamp + offset;
    Day day = Day.ofNumber(Math.floorDiv(wallTime, (long) Day.SECONDS));
    return new Moment(
        timestamp, zone, offset, day, (int) Math.floorMod(wallTime, (long) Day.SECONDS));
  }

  /**
   * Returns the timestamp of another date and time in this zone. What is out of range carries over.
   * Of a time that the clocks show twice, the one with this moment's offset counts.
   */
  public long movedTo(long year, long month, long dayOfMonth, long seconds, Budget budget) {
    return zone.timestampOf(
        Day.number(year, month, dayOfMonth) * Day.SECONDS + seconds, offset, budget);
  }

  public int hour() {
    return secondOfDay / 3600;
  }

  public int minute() {
    return secondOfDay / 60 % 60;
  }

  public int second() {
    return secondOfDay % 60;
  }
}
