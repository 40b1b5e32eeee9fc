package dev.formacro.browser.build;

import dev.formacro.browser.runtime.Zones;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneOffsetTransitionRule;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.LongToIntFunction;

/** Writes this JDK's time zones as the text that {@link Zones} reads. */
final class ZoneTable {
  private static final long FIRST = Instant.parse("1800-01-01T00:00:00Z").getEpochSecond();
  private static final long LAST = Instant.parse("2100-01-01T00:00:00Z").getEpochSecond();
  private static final long STRIDE = Duration.ofDays(2).toSeconds();

  private final StringJoiner line = new StringJoiner(" ");

  private ZoneTable() {}

  static String text() {
    Map<ZoneRules, StringJoiner> ids = new LinkedHashMap<>();
    for (String id : new TreeSet<>(ZoneId.getAvailableZoneIds())) {
      ids.computeIfAbsent(ZoneId.of(id).getRules(), unused -> new StringJoiner(" ")).add(id);
    }
    StringJoiner table = new StringJoiner("\n");
    ids.forEach((rules, names) -> table.add(names + ":" + new ZoneTable().write(rules)));
    return table.toString();
  }

  private String write(ZoneRules rules) {
    LongToIntFunction standard =
        time -> rules.getStandardOffset(Instant.ofEpochSecond(time)).getTotalSeconds();
    changes(search(standard), standard);
    changes(
        rules.getTransitions().stream().map(ZoneOffsetTransition::toEpochSecond).toList(),
        time -> rules.getOffset(Instant.ofEpochSecond(time)).getTotalSeconds());
    rules.getTransitionRules().forEach(this::yearlyRule);
    return line.toString();
  }

  /** ZoneRules does not list the changes of its standard offset, so they have to be found. */
  private static List<Long> search(LongToIntFunction offsetAt) {
    List<Long> times = new ArrayList<>();
    long time = FIRST;
    while (time < LAST) {
      int offset = offsetAt.applyAsInt(time);
      long stride = STRIDE;
      while (stride > 1 && offsetAt.applyAsInt(time + stride) != offset) {
        stride /= 2;
      }
      time += stride;
      if (offsetAt.applyAsInt(time) != offset) {
        times.add(time);
      }
    }
    return times;
  }

  private void changes(List<Long> times, LongToIntFunction offsetAt) {
    add(offsetAt.applyAsInt(FIRST), times.size());
    long last = 0;
    for (long time : times) {
      add(time - last, offsetAt.applyAsInt(time) - offsetAt.applyAsInt(time - 1));
      last = time;
    }
  }

  private void yearlyRule(ZoneOffsetTransitionRule rule) {
    add(
        rule.getMonth().getValue(),
        rule.getDayOfMonthIndicator(),
        rule.getDayOfWeek() == null ? 0 : rule.getDayOfWeek().getValue(),
        rule.getLocalTime().toSecondOfDay(),
        rule.isMidnightEndOfDay() ? 1 : 0);
    line.add(rule.getTimeDefinition().name());
    add(
        rule.getStandardOffset().getTotalSeconds(),
        rule.getOffsetBefore().getTotalSeconds(),
        rule.getOffsetAfter().getTotalSeconds());
  }

  private void add(long... numbers) {
    for (long number : numbers) {
      line.add(Long.toString(number, Zones.RADIX));
    }
  }
}
