package dev.formacro.builtin.date;

import static dev.formacro.builtin.registry.Parameter.integer;
import static dev.formacro.builtin.registry.Parameter.string;

import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** PHP's timestamps: the time of the run, and dates to and from text and numbers. */
public final class DateFunctions {
  private static final int LAST_CHECKED_YEAR = 32_767;

  private DateFunctions() {}

  public static void declare(Family family) {
    family.add(
        "time", "Returns the time of the run in seconds since 1970.", env -> orNow(env, null));
    family.add(
        "date",
        "Formats a timestamp, or the time of the run, in the engine's zone.",
        string("format"),
        integer("timestamp").orNull(),
        (env, format, time) -> DateFormat.local(format, orNow(env, time), zone(env), env));
    family.add(
        "gmdate",
        "Formats a timestamp, or the time of the run, in UTC.",
        string("format"),
        integer("timestamp").orNull(),
        (env, format, time) -> DateFormat.greenwich(format, orNow(env, time), env));
    declareMaker(family, "mktime", "the engine's zone", DateFunctions::zone);
    declareMaker(family, "gmmktime", "UTC", env -> Zone.UTC);
    family.add(
        "checkdate",
        "Tells whether a date exists.",
        integer("month"),
        integer("day"),
        integer("year"),
        (env, month, day, year) ->
            year >= 1 && year <= LAST_CHECKED_YEAR && Day.exists(year, month, day));
    family.add(
        "strtotime",
        "Returns the timestamp of a date or a phrase such as `next monday`; false if it is neither.",
        string("datetime"),
        integer("baseTimestamp").orNull(),
        DateFunctions::strtotime);
    declareFormats(family);
  }

  /** Returns the time of the run in the engine's zone. */
  public static Moment now(Environment env) {
    return Moment.of(orNow(env, null), zone(env), env);
  }

  private static Object strtotime(Environment env, String text, @Nullable Long base) {
    Long timestamp = DateScanner.timestamp(text, orNow(env, base), zone(env), env);
    return timestamp == null ? false : timestamp;
  }

  private static void declareMaker(
      Family family, String name, String where, Function<Environment, Zone> zoneOf) {
    family.add(
        name,
        "Returns the timestamp of a time and a date in " + where + "; parts left out are as now.",
        integer("hour"),
        integer("minute").orNull(),
        integer("second").orNull(),
        integer("month").orNull(),
        integer("day").orNull(),
        integer("year").orNull(),
        (env, hour, minute, second, month, day, year) -> {
          env.spend(2);
          Moment now = Moment.of(orNow(env, null), zoneOf.apply(env), env);
          return now.movedTo(
              year == null ? now.day().year() : fullYear(year),
              or(month, now.day().month()),
              or(day, now.day().dayOfMonth()),
              3600 * hour + 60 * or(minute, now.minute()) + or(second, now.second()),
              env);
        });
  }

  private static void declareFormats(Family family) {
    family.constant("DATE_ATOM", "Y-m-d\\TH:i:sP");
    family.constant("DATE_COOKIE", "l, d-M-Y H:i:s T");
    family.constant("DATE_ISO8601", "Y-m-d\\TH:i:sO");
    family.constant("DATE_ISO8601_EXPANDED", "X-m-d\\TH:i:sP");
    family.constant("DATE_RFC822", "D, d M y H:i:s O");
    family.constant("DATE_RFC850", "l, d-M-y H:i:s T");
    family.constant("DATE_RFC1036", "D, d M y H:i:s O");
    family.constant("DATE_RFC1123", "D, d M Y H:i:s O");
    family.constant("DATE_RFC2822", "D, d M Y H:i:s O");
    family.constant("DATE_RFC3339", "Y-m-d\\TH:i:sP");
    family.constant("DATE_RFC3339_EXTENDED", "Y-m-d\\TH:i:s.vP");
    family.constant("DATE_RFC7231", "D, d M Y H:i:s \\G\\M\\T");
    family.constant("DATE_RSS", "D, d M Y H:i:s O");
    family.constant("DATE_W3C", "Y-m-d\\TH:i:sP");
  }

  private static long fullYear(long year) {
    return year >= 0 && year <= 100 ? Day.fullYear(year) : year;
  }

  private static Zone zone(Environment env) {
    return Zone.of(env.zone());
  }

  private static long orNow(Environment env, @Nullable Long timestamp) {
    return timestamp != null ? timestamp : env.now().getEpochSecond();
  }

  private static long or(@Nullable Long given, long fallback) {
    return given != null ? given : fallback;
  }
}
