package dev.formacro.builtin.date;

import dev.formacro.limit.meter.Budget;
import org.jspecify.annotations.Nullable;

/**
 * What the phrases of a text have said so far. What they leave open is taken from the base time.
 */
final class Draft {
  private final Shift shift = new Shift();

  private @Nullable Long year;
  private @Nullable Integer month;
  private @Nullable Integer day;
  private @Nullable Integer secondOfDay;
  private int microseconds;
  private @Nullable Zone zone;

  private boolean hasDate;
  private int times;
  private int zones;
  private boolean refused;

  Shift shift() {
    return shift;
  }

  void refuse() {
    refused = true;
  }

  boolean isRefused() {
    return refused;
  }

  /** Starts the date, of which a text may have one. */
  Draft date() {
    refused |= hasDate;
    hasDate = true;
    return this;
  }

  Draft year(@Nullable Long value) {
    year = value;
    return this;
  }

  Draft month(int value) {
    month = value;
    return this;
  }

  Draft day(int value) {
    day = value;
    return this;
  }

  /** Sets the time of day, of which a text may have one. */
  void time(int hour, int minute, int second) {
    refused |= times > 0;
    times = 1;
    secondOfDay = 3600 * hour + 60 * minute + second;
    microseconds = 0;
  }

  void microseconds(int value) {
    microseconds = value;
  }

  /** Goes back to midnight, after which another time of day may follow. */
  void forgetTime() {
    times = 0;
    secondOfDay = 0;
    microseconds = 0;
  }

  /** Takes four digits as the time of day or, if there is one already, as the year. */
  void timeOrYear(int digits) {
    if (times == 0) {
      time(digits / 100, digits % 100, 0);
    } else {
      refused |= times++ > 1;
      year = (long) digits;
    }
  }

  /** Sets the zone, and refuses an unknown one. */
  void zone(@Nullable Zone value) {
    refused |= value == null;
    zone = value;
  }

  /** Counts a zone, and tells whether it is the first. A second is ignored, as in "+0100 (CET)". */
  boolean admitZone() {
    refused |= zones > 1;
    return zones++ == 0;
  }

  /** Drops the date and the time, and tells whether a timestamp can take their place. */
  boolean startAtEpoch() {
    forgetTime();
    hasDate = false;
    if (!admitZone()) {
      year(0L).month(0).day(0);
      return false;
    }
    year(1970L).month(1).day(1).zone(Zone.UTC);
    return true;
  }

  long timestamp(Moment base, Budget budget) {
    int seconds = secondOfDay != null ? secondOfDay : hasDate ? 0 : base.secondOfDay();
    long wallTime =
        shift.wallTime(
            year != null ? year : base.day().year(),
            month != null ? month : base.day().month(),
            day != null ? day : base.day().dayOfMonth(),
            seconds,
            microseconds);
    return zone != null
        ? zone.firstTimestampOf(wallTime, budget)
        : base.zone().timestampOf(wallTime, budget);
  }
}
