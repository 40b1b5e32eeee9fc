package dev.formacro.browser.runtime;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneOffsetTransitionRule;
import java.time.zone.ZoneOffsetTransitionRule.TimeDefinition;
import java.time.zone.ZoneRules;
import java.time.zone.ZoneRulesException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;

/**
 * The time zones of the JDK that built this module, in place of TeaVM's own edition of them.
 *
 * <p>The table has a line for each set of rules: its ids, a colon, and numbers in the order in
 * which {@link #read} takes them. Offsets are in seconds.
 */
public final class Zones {
  /** The class whose work this one takes over. */
  public static final String PROVIDER = "java.time.zone.ZoneRulesProvider";

  /** The base of the table's numbers. */
  public static final int RADIX = 36;

  private static final Map<String, String> LINES = new HashMap<>();
  private static final Map<String, ZoneRules> RULES = new HashMap<>();

  static {
    for (StringTokenizer table = new StringTokenizer(table(), ":\n"); table.hasMoreTokens(); ) {
      StringTokenizer ids = new StringTokenizer(table.nextToken());
      String numbers = table.nextToken();
      while (ids.hasMoreTokens()) {
        LINES.put(ids.nextToken(), numbers);
      }
    }
  }

  private final StringTokenizer numbers;

  private Zones(String line) {
    this.numbers = new StringTokenizer(line);
  }

  @StandIn(PROVIDER)
  public static Set<String> getAvailableZoneIds() {
    return Set.copyOf(LINES.keySet());
  }

  @StandIn(PROVIDER)
  public static ZoneRules getRules(String id, boolean unusedForCaching) {
    String line = LINES.get(id);
    if (line == null) {
      throw new ZoneRulesException("there is no time zone " + id);
    }
    return RULES.computeIfAbsent(id, unused -> new Zones(line).read());
  }

  /** The translation puts the text in place of each call. */
  private static native String table();

  private ZoneRules read() {
    ZoneOffset standard = offset();
    List<ZoneOffsetTransition> standardChanges = transitions(standard);
    ZoneOffset wall = offset();
    List<ZoneOffsetTransition> wallChanges = transitions(wall);
    List<ZoneOffsetTransitionRule> yearly = new ArrayList<>();
    while (numbers.hasMoreTokens()) {
      yearly.add(yearlyRule());
    }
    return ZoneRules.of(standard, wall, standardChanges, wallChanges, yearly);
  }

  /** Reads a count, then for each change the seconds since the last and the change in offset. */
  private List<ZoneOffsetTransition> transitions(ZoneOffset first) {
    List<ZoneOffsetTransition> transitions = new ArrayList<>();
    ZoneOffset before = first;
    long time = 0;
    for (int left = small(); left > 0; left--) {
      time += Long.parseLong(numbers.nextToken(), RADIX);
      ZoneOffset after = ZoneOffset.ofTotalSeconds(before.getTotalSeconds() + small());
      transitions.add(
          ZoneOffsetTransition.of(LocalDateTime.ofEpochSecond(time, 0, before), before, after));
      before = after;
    }
    return transitions;
  }

  private ZoneOffsetTransitionRule yearlyRule() {
    Month month = Month.of(small());
    int day = small();
    int weekday = small();
    return ZoneOffsetTransitionRule.of(
        month,
        day,
        weekday == 0 ? null : DayOfWeek.of(weekday),
        LocalTime.ofSecondOfDay(small()),
        small() == 1,
        TimeDefinition.valueOf(numbers.nextToken()),
        offset(),
        offset(),
        offset());
  }

  private ZoneOffset offset() {
    return ZoneOffset.ofTotalSeconds(small());
  }

  private int small() {
    return Integer.parseInt(numbers.nextToken(), RADIX);
  }
}
