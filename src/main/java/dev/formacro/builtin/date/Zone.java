package dev.formacro.builtin.date;

import dev.formacro.limit.meter.Budget;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import org.jspecify.annotations.Nullable;

/** A time zone that has an answer for every timestamp. Offsets are seconds east of Greenwich. */
public final class Zone {
  public static final Zone UTC = new Zone("UTC", null, 0);

  /** The steps for one look into a region's rules. */
  private static final int LOOKUP = 4;

  private static final long CYCLE = (long) Day.CYCLE * Day.SECONDS;

  /** 2370: by then every zone follows a yearly rule. */
  private static final long REGULAR_FROM = CYCLE;

  /** 1570: no zone has changed its offset yet. */
  private static final long UNCHANGED_UNTIL = -CYCLE;

  private final @Nullable String id;
  private final @Nullable ZoneRules rules;
  private final int fixedOffset;

  private Zone(@Nullable String id, @Nullable ZoneRules rules, int fixedOffset) {
    this.id = id;
    this.rules = rules;
    this.fixedOffset = fixedOffset;
  }

  public static Zone of(ZoneId zone) {
    if (zone instanceof ZoneOffset offset) {
      return offset.getTotalSeconds() == 0 ? UTC : fixed(offset.getTotalSeconds());
    }
    return zone.getId().equals("UTC") ? UTC : new Zone(zone.getId(), zone.getRules(), 0);
  }

  static Zone fixed(int offset) {
    return new Zone(null, null, offset);
  }

  /** Returns the region's id, or else the offset. */
  String name() {
    return id != null ? id : Digits.offset(fixedOffset, ":");
  }

  int offsetAt(long timestamp, Budget budget) {
    if (rules == null) {
      return fixedOffset;
    }
    budget.spend(LOOKUP);
    return rules.getOffset(equivalent(timestamp)).getTotalSeconds();
  }

  boolean isSummerAt(long timestamp, Budget budget) {
    if (rules == null) {
      return false;
    }
    budget.spend(2 * LOOKUP);
    return rules.isDaylightSavings(equivalent(timestamp));
  }

  String abbreviationAt(long timestamp, Budget budget) {
    if (rules == null) {
      return name();
    }
    int offset = offsetAt(timestamp, budget);
    if (offset % 900 != 0 && offset == offsetAt(UNCHANGED_UNTIL, budget)) {
      return "LMT";
    }
    budget.spend(LOOKUP);
    return ZoneAbbreviations.of(name(), offset, isSummerAt(timestamp, budget));
  }

  /**
   * Returns the timestamp at which the zone's clocks show a time, given in seconds from 1970. A
   * time that the clocks skip is read with the offset before the gap. Of a time that they show
   * twice, PHP takes the second east of Greenwich and the first west of it.
   */
  long timestampOf(long wallTime, Budget budget) {
    return timestampOf(wallTime, 0, budget);
  }

  /** Does the same, but of a time shown twice takes the one that is nearer to a likely offset. */
  long timestampOf(long wallTime, int likelyOffset, Budget budget) {
    int guess = offsetAt(wallTime - likelyOffset, budget);
    int offset = offsetAt(wallTime - guess, budget);
    if (offset == guess || offsetAt(wallTime - offset, budget) == offset) {
      return wallTime - offset;
    }
    return wallTime - Math.min(guess, offset);
  }

  /** Does the same, but always takes the first of two, as PHP does for a zone named in a text. */
  long firstTimestampOf(long wallTime, Budget budget) {
    long usual = timestampOf(wallTime, budget);
    int before = offsetAt(usual - Day.SECONDS, budget);
    return offsetAt(wallTime - before, budget) == before ? wallTime - before : usual;
  }

  /** Returns an instant that java.time can hold and that has the timestamp's offset. */
  private static Instant equivalent(long timestamp) {
    return Instant.ofEpochSecond(
        timestamp > REGULAR_FROM
            ? REGULAR_FROM + timestamp % CYCLE
            : Math.max(timestamp, UNCHANGED_UNTIL));
  }
}
