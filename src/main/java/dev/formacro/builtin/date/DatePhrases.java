package dev.formacro.builtin.date;

import static dev.formacro.builtin.date.Shape.all;
import static dev.formacro.builtin.date.Shape.either;
import static dev.formacro.builtin.date.Shape.number;
import static dev.formacro.builtin.date.Shape.one;
import static dev.formacro.builtin.date.Shape.run;
import static dev.formacro.builtin.date.Shape.word;
import static dev.formacro.builtin.date.Shapes.AFTER_DAY;
import static dev.formacro.builtin.date.Shapes.COLON;
import static dev.formacro.builtin.date.Shapes.DASH;
import static dev.formacro.builtin.date.Shapes.DAY;
import static dev.formacro.builtin.date.Shapes.DD;
import static dev.formacro.builtin.date.Shapes.DIGITS;
import static dev.formacro.builtin.date.Shapes.DOT;
import static dev.formacro.builtin.date.Shapes.FRACTION;
import static dev.formacro.builtin.date.Shapes.GAP;
import static dev.formacro.builtin.date.Shapes.HH_II_SS;
import static dev.formacro.builtin.date.Shapes.HOUR;
import static dev.formacro.builtin.date.Shapes.II;
import static dev.formacro.builtin.date.Shapes.MINUTE;
import static dev.formacro.builtin.date.Shapes.MM;
import static dev.formacro.builtin.date.Shapes.MONTH;
import static dev.formacro.builtin.date.Shapes.MONTH_NAME;
import static dev.formacro.builtin.date.Shapes.NARROW_SPACE;
import static dev.formacro.builtin.date.Shapes.NO_BREAK_SPACE;
import static dev.formacro.builtin.date.Shapes.OFFSET;
import static dev.formacro.builtin.date.Shapes.SECOND;
import static dev.formacro.builtin.date.Shapes.SHORT_MONTH_NAME;
import static dev.formacro.builtin.date.Shapes.SIGN;
import static dev.formacro.builtin.date.Shapes.SLASH;
import static dev.formacro.builtin.date.Shapes.SPACE;
import static dev.formacro.builtin.date.Shapes.SS;
import static dev.formacro.builtin.date.Shapes.T;
import static dev.formacro.builtin.date.Shapes.YEAR;
import static dev.formacro.builtin.date.Shapes.YY;
import static dev.formacro.builtin.date.Shapes.YYYY;

import java.util.List;
import java.util.function.BiConsumer;

/** The ways to write a date, alone or joined to its time as standards and logs have it. */
final class DatePhrases {
  /** A part of a date as it is written. */
  private enum Part {
    YEAR,
    /** With a sign, or with more than four digits. */
    SIGNED_YEAR,
    /** Forgets an earlier year if it is not there. */
    YEAR_IF_ANY,
    MONTH,
    MONTH_NAME,
    DAY,
    /** Not written: the date is the first of its month. */
    NO_DAY
  }

  private static final BiConsumer<Token, Draft> YMD = parts(Part.YEAR, Part.MONTH, Part.DAY);
  private static final BiConsumer<Token, Draft> DMY = parts(Part.DAY, Part.MONTH, Part.YEAR);
  private static final BiConsumer<Token, Draft> NAME_DAY_YEAR =
      parts(Part.MONTH_NAME, Part.DAY, Part.YEAR_IF_ANY);
  private static final BiConsumer<Token, Draft> STAMP = YMD.andThen(DatePhrases::timeOfStamp);

  private static final Shape DASHED_MM_DD = all(DASH, MM, DASH, DD);
  private static final Shape ISO_WEEK = all(YYYY, DASH.optional(), one("W"), number(1, 53, 2, 2));

  static final List<Phrase> ALL =
      List.of(
          // 12/25 and 12/25/2024
          Phrase.of(DatePhrases::american, MONTH, SLASH, DAY, all(SLASH, YEAR).optional()),
          // 2024/12/25
          Phrase.of(YMD, YYYY, SLASH, either(all(MM, SLASH, DD, SLASH), all(MONTH, SLASH, DAY))),
          // -0044-03-15 and +12024-12-25
          Phrase.of(
              parts(Part.SIGNED_YEAR, Part.MONTH, Part.DAY),
              SIGN,
              run(DIGITS, 4, 19),
              DASHED_MM_DD),
          // 2024-12, 2024-12-25 and 24-1-5
          Phrase.of(parts(Part.YEAR, Part.MONTH, Part.NO_DAY), YYYY, DASH, MONTH),
          Phrase.of(YMD, YEAR, DASH, MONTH, DASH, DAY),
          // 25 December 2024, 25.12.2024 and 25.12.74
          Phrase.of(parts(Part.DAY, Part.MONTH_NAME, Part.YEAR), DAY, GAP, MONTH_NAME, GAP, YEAR),
          Phrase.of(DMY, DAY, one("\t.-"), MONTH, one(".-"), YYYY),
          Phrase.of(DMY, DAY, one("\t."), MONTH, DOT, YY),
          // December 2024 and 2024 December
          Phrase.of(parts(Part.MONTH_NAME, Part.YEAR, Part.NO_DAY), MONTH_NAME, GAP, YYYY),
          Phrase.of(parts(Part.YEAR, Part.MONTH_NAME, Part.NO_DAY), YYYY, GAP, MONTH_NAME),
          // December 25th, 2024; December 25; 25 December
          Phrase.of(
              NAME_DAY_YEAR,
              MONTH_NAME,
              GAP,
              DAY,
              either(all(AFTER_DAY, YEAR.optional()), one("\0"))),
          Phrase.of(parts(Part.DAY, Part.MONTH_NAME), DAY, GAP, MONTH_NAME),
          // 20241225, 20241225T10:30:00 and 20241225T103000
          Phrase.of(YMD, YYYY, MM, DD),
          Phrase.of(
              STAMP,
              all(YYYY, MM, DD),
              either(all(one("T"), HOUR, COLON, II, COLON, SS), all(T, HOUR, II, SS))),
          // 2024-12-25T10:30:00.5+01:00, 2024-1-5T1:2:3 and 2024:12:25 10:30:00
          Phrase.of(STAMP, YYYY, DASHED_MM_DD, one("T"), HH_II_SS, FRACTION, OFFSET.optional()),
          Phrase.of(
              STAMP,
              all(YYYY, DASH, MONTH, DASH, DAY),
              all(one("T"), HOUR, COLON, MINUTE, COLON, SECOND)),
          Phrase.of(STAMP, YYYY, COLON, MM, COLON, DD, one(" "), HH_II_SS),
          // 2024-360, 2024-W52 and 2024-W52-3
          Phrase.of(DatePhrases::dayOfYear, YYYY, one(".-").optional(), number(1, 366, 3, 3)),
          Phrase.of(
              DatePhrases::isoWeek, ISO_WEEK, all(DASH.optional(), number(0, 7, 1, 1)).optional()),
          // Dec-25-2024 and 2024-Dec-25
          Phrase.of(NAME_DAY_YEAR, SHORT_MONTH_NAME, DASH, DD, DASH, YEAR),
          Phrase.of(
              parts(Part.YEAR, Part.MONTH_NAME, Part.DAY), YEAR, DASH, SHORT_MONTH_NAME, DASH, DD),
          // 25/Dec/2024:10:30:00 +0100
          Phrase.of(
              DatePhrases::logStamp,
              all(DAY, SLASH, SHORT_MONTH_NAME, SLASH, YYYY),
              all(COLON, HH_II_SS, SPACE, OFFSET)),
          // A year alone changes only the year, and a month alone only the month.
          Phrase.of((token, draft) -> draft.year(token.year()), YYYY),
          Phrase.of(parts(Part.MONTH_NAME), word(Vocabulary.MONTHS.keySet())));

  private DatePhrases() {}

  private static BiConsumer<Token, Draft> parts(Part... parts) {
    return (token, draft) -> {
      draft.date();
      for (Part part : parts) {
        read(part, token, draft);
      }
    };
  }

  private static void read(Part part, Token token, Draft draft) {
    switch (part) {
      case YEAR -> draft.year(token.year());
      case YEAR_IF_ANY -> draft.year(token.findDigit() ? token.year() : null);
      case SIGNED_YEAR -> {
        Long year = token.signedNumber();
        if (year == null) {
          draft.refuse();
        }
        draft.year(year);
      }
      case MONTH -> draft.month(token.number(2));
      case MONTH_NAME -> draft.month(token.monthName());
      case DAY -> draft.day(token.day());
      case NO_DAY -> draft.day(1);
    }
  }

  /** PHP overlooks the year after a day with a suffix, as in "12/25th/2024". */
  private static void american(Token token, Draft draft) {
    draft.date().month(token.number(2)).day(token.number(2));
    if (token.take("/")) {
      draft.year(token.year());
    }
  }

  private static void timeOfStamp(Token token, Draft draft) {
    TimePhrases.withSeconds(token, draft);
    TimePhrases.fraction(token, draft);
    TimePhrases.joinedZone(token, draft);
  }

  private static void logStamp(Token token, Draft draft) {
    draft.date().day(token.number(2)).month(token.monthName()).year(token.year());
    TimePhrases.withSeconds(token, draft);
    token.skip(NO_BREAK_SPACE + NARROW_SPACE);
    TimePhrases.joinedZone(token, draft);
  }

  private static void dayOfYear(Token token, Draft draft) {
    draft.date().year(token.year()).month(1).day(token.number(3));
  }

  private static void isoWeek(Token token, Draft draft) {
    long year = token.year();
    int week = token.number(2);
    int weekday = token.findDigit() ? token.number(1) : 1;
    long firstMonday = Day.monday(Day.number(year, 1, 4));
    draft.date().year(year).month(1).day(1);
    draft.shift().setDays(firstMonday - Day.number(year, 1, 1) + 7L * (week - 1) + weekday - 1);
  }
}
