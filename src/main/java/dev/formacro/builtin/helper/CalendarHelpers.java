package dev.formacro.builtin.helper;

import static dev.formacro.builtin.registry.Parameter.integer;
import static dev.formacro.builtin.registry.Parameter.oneOf;
import static dev.formacro.builtin.registry.Parameter.string;

import dev.formacro.builtin.date.DateFunctions;
import dev.formacro.builtin.date.Day;
import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.value.Bytes;
import dev.formacro.value.Describe;
import dev.formacro.value.Fault;
import dev.formacro.value.Null;
import dev.formacro.value.Type;
import org.jspecify.annotations.Nullable;

/** Sums with the dates of a form, which are ISO text. No zone or summer time can shift them. */
public final class CalendarHelpers {
  private static final int LAST_YEAR = 9999;

  /** An argument that was left out. Null cannot stand for it: that is a date not filled in. */
  private enum Default {
    TODAY
  }

  private CalendarHelpers() {}

  public static void declare(Family family) {
    family.add(
        "age",
        "Returns the full years from an ISO date to today or to `$on`; null for a blank.",
        string("born").nullable(),
        oneOf("on", Type.STRING).nullable().or(Default.TODAY, "today"),
        CalendarHelpers::age);
    family.add(
        "days_between",
        "Returns the days from one ISO date to another, negative if `$to` is earlier; null for a"
            + " blank.",
        string("from").nullable(),
        string("to").nullable(),
        CalendarHelpers::daysBetween);
    family.add(
        "add_months",
        "Moves an ISO date by months, at most to the end of that month; null for a blank.",
        string("date").nullable(),
        integer("n"),
        CalendarHelpers::addMonths);
  }

  /** Someone born on 29 February is a year older on 1 March of a common year. */
  private static Object age(Environment env, @Nullable String born, @Nullable Object on) {
    Day birth = read(env, "born", born);
    Day day = on == Default.TODAY ? DateFunctions.now(env).day() : read(env, "on", (String) on);
    if (birth == null || day == null) {
      return Null.NULL;
    }
    boolean beforeBirthday =
        day.month() == birth.month()
            ? day.dayOfMonth() < birth.dayOfMonth()
            : day.month() < birth.month();
    return day.year() - birth.year() - (beforeBirthday ? 1 : 0);
  }

  private static Object daysBetween(Environment env, @Nullable String from, @Nullable String to) {
    Day first = read(env, "from", from);
    Day last = read(env, "to", to);
    return first == null || last == null ? Null.NULL : last.number() - first.number();
  }

  private static Object addMonths(Environment env, @Nullable String date, long months) {
    Day day = read(env, "date", date);
    if (day == null) {
      return Null.NULL;
    }
    Day moved = day.plusMonths(months);
    if (moved.year() < 0 || moved.year() > LAST_YEAR) {
      throw new Fault("$n must keep the date within the years 0000 to 9999, but got " + months);
    }
    env.allocateString(10);
    return moved.toIso();
  }

  /** Returns the day that an argument names, or null if it is blank. */
  private static @Nullable Day read(Environment env, String parameter, @Nullable String text) {
    env.spend(1);
    if (text == null || Bytes.isBlank(text, env)) {
      return null;
    }
    Day day = Day.ofIso(text);
    if (day == null) {
      throw new Fault(
          "$"
              + parameter
              + " must be a date that exists, written as YYYY-MM-DD, but got "
              + Describe.quote(text));
    }
    return day;
  }
}
