package dev.formacro.cli;

import java.time.Clock;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that set what time it is for a macro. */
final class ClockOptions {
  @Option(
      names = "--now",
      paramLabel = "INSTANT",
      description = "Stops the clock at an instant such as 2026-03-01T12:00:00Z.")
  private @Nullable String now;

  @Option(
      names = "--zone",
      paramLabel = "ID",
      description = "The time zone, such as Europe/Berlin. Default: UTC.")
  private String zone = "UTC";

  Clock clock() {
    if (now == null) {
      return Clock.system(zone());
    }
    try {
      return Clock.fixed(OffsetDateTime.parse(now).toInstant(), zone());
    } catch (DateTimeException e) {
      throw CommandFailure.wrongCall(
          "--now needs a date, a time and an offset, as in 2026-03-01T12:00:00Z, not " + now);
    }
  }

  private ZoneId zone() {
    try {
      return ZoneId.of(zone);
    } catch (DateTimeException e) {
      throw CommandFailure.wrongCall(
          "--zone needs a time zone such as Europe/Berlin or +02:00, not " + zone);
    }
  }
}
