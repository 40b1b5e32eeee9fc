package dev.formacro.builtin.date;

import static dev.formacro.builtin.date.Shape.all;
import static dev.formacro.builtin.date.Shape.either;
import static dev.formacro.builtin.date.Shape.one;
import static dev.formacro.builtin.date.Shape.some;
import static dev.formacro.builtin.date.Shape.word;
import static dev.formacro.builtin.date.Shapes.COLON;
import static dev.formacro.builtin.date.Shapes.DIGITS;
import static dev.formacro.builtin.date.Shapes.FRACTION;
import static dev.formacro.builtin.date.Shapes.HH;
import static dev.formacro.builtin.date.Shapes.HOUR;
import static dev.formacro.builtin.date.Shapes.HOUR_OF_12;
import static dev.formacro.builtin.date.Shapes.II;
import static dev.formacro.builtin.date.Shapes.MERIDIEM;
import static dev.formacro.builtin.date.Shapes.MINUTE;
import static dev.formacro.builtin.date.Shapes.MONTH_AND_DAY;
import static dev.formacro.builtin.date.Shapes.SECOND;
import static dev.formacro.builtin.date.Shapes.SPACE;
import static dev.formacro.builtin.date.Shapes.SS;
import static dev.formacro.builtin.date.Shapes.T;
import static dev.formacro.builtin.date.Shapes.ZONE;

import java.util.List;

/** The ways to write a time of day or a zone. */
final class TimePhrases {
  private static final Shape POINT = one(":.");
  private static final Shape AM_OR_PM = all(SPACE.optional(), MERIDIEM);

  /** What follows the hour in "4:08 pm" and "4:08:37 pm". */
  private static final Shape REST_OF_12 = all(POINT, either(II, all(MINUTE, POINT, SS)), AM_OR_PM);

  private static final Shape HOUR_AND_MINUTE = all(T.optional(), HOUR, POINT, MINUTE);

  static final List<Phrase> CLOCK =
      List.of(
          Phrase.of(TimePhrases::quarter, word("back of ", "front of "), HOUR, AM_OR_PM.optional()),
          Phrase.of(TimePhrases::twelveHours, HOUR_OF_12, either(AM_OR_PM, REST_OF_12)),
          // 4:08:39:12313am
          Phrase.of(
              TimePhrases::twelveHours,
              all(HOUR_OF_12, COLON, II, COLON, SS),
              all(POINT, some(DIGITS), MERIDIEM)),
          Phrase.of(TimePhrases::clock, T, HOUR),
          Phrase.of(
              TimePhrases::clock,
              HOUR_AND_MINUTE,
              all(POINT, SECOND, FRACTION.optional()).optional()),
          Phrase.of((token, draft) -> draft.timeOrYear(token.number(4)), T.optional(), HH, II),
          Phrase.of(TimePhrases::withSeconds, T.optional(), HH, II, SS));

  /** These would fit most words, so they are the last choice. */
  static final List<Phrase> ZONES = List.of(Phrase.of(TimePhrases::zone, ZONE));

  /** "May 18 12:00", where the hour would otherwise be taken for the year. */
  static final List<Phrase> AFTER_MONTH_AND_DAY =
      List.of(
          Phrase.of(
              (token, draft) -> twelveHours(token, monthAndDay(token, draft)),
              MONTH_AND_DAY,
              HOUR_OF_12,
              REST_OF_12),
          Phrase.of(
              TimePhrases::dayAndClock,
              MONTH_AND_DAY,
              HOUR_AND_MINUTE,
              all(POINT, either(SECOND, all(SS, SPACE.optional(), ZONE))).optional()));

  private TimePhrases() {}

  /** Reads the hour, the minute and the second, whatever stands between them. */
  static void withSeconds(Token token, Draft draft) {
    draft.time(token.number(2), token.number(2), token.number(2));
  }

  /** Reads a zone that is joined to a date. PHP does not count it, so a later one replaces it. */
  static void joinedZone(Token token, Draft draft) {
    if (token.peek() != '\0') {
      draft.zone(token.zone());
    }
  }

  private static void zone(Token token, Draft draft) {
    if (draft.admitZone()) {
      draft.zone(token.zone());
    }
  }

  private static void clock(Token token, Draft draft) {
    draft.time(token.number(2), nextPart(token), nextPart(token));
    fraction(token, draft);
  }

  private static void twelveHours(Token token, Draft draft) {
    int hour = token.number(2);
    int minute = nextPart(token);
    int second = nextPart(token);
    int microseconds = token.take(":.") ? token.microseconds() : 0;
    draft.time(token.meridiem(hour), minute, second);
    draft.microseconds(microseconds);
  }

  /** Reads the digits after a decimal point, if one follows. */
  static void fraction(Token token, Draft draft) {
    if (token.take(".")) {
      draft.microseconds(token.microseconds());
    }
  }

  private static int nextPart(Token token) {
    return token.take(":.") ? token.number(2) : 0;
  }

  /** "Back of 7" is a quarter past, but only with a small b; "front of 7" is a quarter to. */
  private static void quarter(Token token, Draft draft) {
    boolean past = token.peek() == 'b';
    int hour = token.number(2) - (past ? 0 : 1);
    draft.forgetTime();
    draft.time(token.peek() == '\0' ? hour : token.meridiem(hour), past ? 15 : 45, 0);
  }

  private static Draft monthAndDay(Token token, Draft draft) {
    return draft.date().month(token.monthName()).day(token.number(2));
  }

  /** Here PHP does not read seconds behind a dot, and so refuses them as an unknown zone. */
  private static void dayAndClock(Token token, Draft draft) {
    monthAndDay(token, draft)
        .time(token.number(2), token.number(2), token.take(":") ? token.number(2) : 0);
    joinedZone(token, draft);
  }
}
