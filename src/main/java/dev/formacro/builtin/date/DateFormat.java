package dev.formacro.builtin.date;

import dev.formacro.limit.meter.Budget;
import dev.formacro.value.Bytes;
import dev.formacro.value.TextBuilder;

/** Writes a moment by the format letters of PHP's date(). */
public final class DateFormat {
  private final Moment moment;
  private final Day day;
  private final boolean greenwich;
  private final Budget budget;

  private DateFormat(Moment moment, boolean greenwich, Budget budget) {
    this.moment = moment;
    this.day = moment.day();
    this.greenwich = greenwich;
    this.budget = budget;
  }

  public static String local(String format, long timestamp, Zone zone, Budget budget) {
    return new DateFormat(Moment.of(timestamp, zone, budget), false, budget).write(format);
  }

  /** Writes in UTC, which gmdate() abbreviates as GMT. */
  public static String greenwich(String format, long timestamp, Budget budget) {
    return new DateFormat(Moment.of(timestamp, Zone.UTC, budget), true, budget).write(format);
  }

  private String write(String format) {
    budget.spend(1L + format.length());
    TextBuilder text = new TextBuilder(budget);
    int at = 0;
    while (at < format.length()) {
      char letter = format.charAt(at++);
      if (letter == '\\') {
        // PHP escapes the zero byte that ends its strings, too.
        text.append(at < format.length() ? format.charAt(at++) : '\0');
      } else {
        text.append(field(letter));
      }
    }
    return text.build();
  }

  private String field(char letter) {
    return switch (letter) {
      case 'd' -> Digits.two(day.dayOfMonth());
      case 'j' -> Integer.toString(day.dayOfMonth());
      case 'S' -> English.ordinalSuffix(day.dayOfMonth());
      case 'l' -> English.WEEKDAYS.get(weekday());
      case 'D' -> English.abbreviate(field('l'));
      case 'w' -> Integer.toString(weekday());
      case 'N' -> Integer.toString((weekday() + 6) % 7 + 1);
      case 'z' -> Long.toString(daysIntoYear(day));
      case 'W' -> Digits.two((int) daysIntoYear(thursday()) / 7 + 1);
      case 'o' -> Long.toString(thursday().year());
      case 'm' -> Digits.two(day.month());
      case 'n' -> Integer.toString(day.month());
      case 'F' -> English.MONTHS.get(day.month() - 1);
      case 'M' -> English.abbreviate(field('F'));
      case 't' -> Integer.toString(Day.lengthOfMonth(day.year(), day.month()));
      case 'L' -> Day.isLeap(day.year()) ? "1" : "0";
      case 'Y' -> Digits.signed(day.year(), 4);
      case 'y' -> Digits.signed(day.year() % 100, day.year() % 100 < 0 ? 1 : 2);
      case 'X' -> day.year() >= 0 ? "+" + field('Y') : field('Y');
      case 'x' -> field(day.year() > 9999 ? 'X' : 'Y');
      case 'a' -> moment.hour() < 12 ? "am" : "pm";
      case 'A' -> moment.hour() < 12 ? "AM" : "PM";
      case 'B' -> Digits.signed(swatchBeat(), 3);
      case 'g' -> Integer.toString(hourOfHalfDay());
      case 'h' -> Digits.two(hourOfHalfDay());
      case 'G' -> Integer.toString(moment.hour());
      case 'H' -> Digits.two(moment.hour());
      case 'i' -> Digits.two(moment.minute());
      case 's' -> Digits.two(moment.second());
      case 'u' -> "000000";
      case 'v' -> "000";
      case 'e' -> moment.zone().name();
      case 'I' -> moment.zone().isSummerAt(moment.timestamp(), budget) ? "1" : "0";
      case 'T' -> greenwich ? "GMT" : moment.zone().abbreviationAt(moment.timestamp(), budget);
      case 'O' -> Digits.offset(moment.offset(), "");
      case 'P' -> Digits.offset(moment.offset(), ":");
      case 'p' -> isUtc() ? "Z" : field('P');
      case 'Z' -> Integer.toString(moment.offset());
      case 'c' -> yearInFourPlaces() + write("-m-d\\TH:i:sP");
      case 'r' -> write("D, d M ") + yearInFourPlaces() + write(" H:i:s O");
      case 'U' -> Long.toString(moment.timestamp());
      default -> Bytes.of(letter);
    };
  }

  private int weekday() {
    return Day.weekday(day.number());
  }

  /** Returns the day that decides to which year an ISO week belongs. */
  private Day thursday() {
    budget.spend(1);
    return Day.ofNumber(Day.monday(day.number()) + 3);
  }

  private static long daysIntoYear(Day day) {
    return day.number() - Day.number(day.year(), 1, 1);
  }

  private int hourOfHalfDay() {
    return (moment.hour() + 11) % 12 + 1;
  }

  /** Returns the thousandths of the day that have passed one hour east of Greenwich. */
  private long swatchBeat() {
    return Math.floorMod(moment.timestamp() % Day.SECONDS + 3600, (long) Day.SECONDS) * 10 / 864;
  }

  private boolean isUtc() {
    return moment.offset() == 0
        && moment.zone().abbreviationAt(moment.timestamp(), budget).equals("UTC");
  }

  /** Returns the year as the full formats have it, where a minus sign takes one of the places. */
  private String yearInFourPlaces() {
    return Digits.signed(day.year(), day.year() < 0 ? 3 : 4);
  }
}
