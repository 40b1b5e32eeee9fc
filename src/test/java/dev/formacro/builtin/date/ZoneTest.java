package dev.formacro.builtin.date;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.limit.Limits;
import dev.formacro.limit.meter.Budget;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The zones that the data tests, which all run in Berlin, cannot reach. */
class ZoneTest {
  private static final long JANUARY = Instant.parse("2020-01-15T12:00:00Z").getEpochSecond();
  private static final long JULY = Instant.parse("2020-07-15T12:00:00Z").getEpochSecond();

  private final Budget budget = new Budget(Limits.DEFAULT);

  @ParameterizedTest
  @CsvSource({
    "UTC, UTC, UTC",
    "Etc/GMT, GMT, GMT",
    "Etc/GMT-3, +03, +03",
    "Europe/London, GMT, BST",
    "Europe/Dublin, GMT, IST",
    "Europe/Lisbon, WET, WEST",
    "Europe/Athens, EET, EEST",
    "Europe/Moscow, MSK, MSK",
    "Europe/Istanbul, +03, +03",
    "America/Chicago, CST, CDT",
    "America/Havana, CST, CDT",
    "America/St_Johns, NST, NDT",
    "America/Indiana/Knox, CST, CDT",
    "America/Argentina/Salta, -03, -03",
    "America/Lima, -05, -05",
    "Africa/Lagos, WAT, WAT",
    "Africa/Johannesburg, SAST, SAST",
    "Asia/Kolkata, IST, IST",
    "Asia/Kathmandu, +0545, +0545",
    "Asia/Shanghai, CST, CST",
    "Asia/Seoul, KST, KST",
    "Australia/Adelaide, ACDT, ACST",
    "Pacific/Auckland, NZDT, NZST",
    "Pacific/Honolulu, HST, HST"
  })
  void abbreviatesAsPhpDoes(String id, String inJanuary, String inJuly) {
    assertThat(format("T", JANUARY, id)).isEqualTo(inJanuary);
    assertThat(format("T", JULY, id)).isEqualTo(inJuly);
  }

  @Test
  void namesAFixedOffset() {
    assertThat(format("e T p", JULY, "Z")).isEqualTo("UTC UTC Z");
    assertThat(format("e T p", JULY, "-03:30")).isEqualTo("-03:30 -03:30 -03:30");
  }

  @ParameterizedTest
  @CsvSource({
    "America/New_York, 2024-03-10T02:30, 2024-03-10T07:30:00Z",
    "America/New_York, 2024-11-03T01:30, 2024-11-03T05:30:00Z",
    "Australia/Sydney, 2024-10-06T02:30, 2024-10-05T16:30:00Z",
    "Australia/Sydney, 2024-04-07T02:30, 2024-04-06T16:30:00Z"
  })
  void readsTimesThatAreSkippedOrShownTwice(String id, String wall, String expected) {
    long wallTime = LocalDateTime.parse(wall).toEpochSecond(ZoneOffset.UTC);
    assertThat(Zone.of(ZoneId.of(id)).timestampOf(wallTime, budget))
        .isEqualTo(Instant.parse(expected).getEpochSecond());
  }

  @Test
  void keepsSummerTimeBeyondTheYearsOfJavaTime() {
    assertThat(format("c T", 100_000_000_000_000_000L, "America/New_York"))
        .isEqualTo("3168875820-09-06T05:46:40-04:00 EDT");
  }

  private String format(String format, long timestamp, String id) {
    return DateFormat.local(format, timestamp, Zone.of(ZoneId.of(id)), budget);
  }
}
