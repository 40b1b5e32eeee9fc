package dev.formacro.builtin.date;

import static dev.formacro.builtin.date.Shape.all;
import static dev.formacro.builtin.date.Shape.any;
import static dev.formacro.builtin.date.Shape.either;
import static dev.formacro.builtin.date.Shape.one;
import static dev.formacro.builtin.date.Shape.run;
import static dev.formacro.builtin.date.Shape.some;
import static dev.formacro.builtin.date.Shape.word;
import static dev.formacro.builtin.date.Shapes.BLANKS;
import static dev.formacro.builtin.date.Shapes.DASH;
import static dev.formacro.builtin.date.Shapes.DIGITS;
import static dev.formacro.builtin.date.Shapes.DOT;
import static dev.formacro.builtin.date.Shapes.SPACE;

import dev.formacro.builtin.date.Shift.Edge;
import dev.formacro.builtin.date.Shift.Search;
import dev.formacro.builtin.date.Vocabulary.Measure;
import dev.formacro.builtin.date.Vocabulary.Unit;
import java.util.List;

/** The ways to name a time by its distance from another: from the base time, or from 1970. */
final class RelativePhrases {
  private static final Shape AMOUNT = word(Vocabulary.AMOUNTS.keySet());
  private static final Shape UNIT = word(Vocabulary.UNITS.keySet());
  private static final Shape WEEKDAY = word(Vocabulary.WEEKDAYS.keySet());
  private static final Shape WEEK = word("week");

  static final List<Phrase> WORDS =
      List.of(
          Phrase.of((token, draft) -> {}, word("now")),
          Phrase.of((token, draft) -> draft.forgetTime(), word("today", "midnight")),
          Phrase.of(RelativePhrases::noon, word("noon")),
          Phrase.of((token, draft) -> midnightIn(-1, draft), word("yesterday")),
          Phrase.of((token, draft) -> midnightIn(1, draft), word("tomorrow")),
          Phrase.of((token, draft) -> draft.shift().reverse(), word("ago")),
          Phrase.of((token, draft) -> draft.shift().toDayAt(Edge.FIRST), word("first day of")),
          Phrase.of((token, draft) -> draft.shift().toDayAt(Edge.LAST), word("last day of")),
          Phrase.of(RelativePhrases::weekday, either(WEEKDAY, word("weekday", "weekdays"))),
          Phrase.of(RelativePhrases::weekdayOfMonth, AMOUNT, SPACE, WEEKDAY, SPACE, word("of")),
          Phrase.of(
              (token, draft) -> draft.shift().toWeek(amount(token)),
              word(Vocabulary.DIRECTIONS.keySet()),
              SPACE,
              WEEK),
          Phrase.of(RelativePhrases::amountInWords, AMOUNT, SPACE, UNIT));

  static final List<Phrase> NUMBERS =
      List.of(
          Phrase.of(
              RelativePhrases::timestamp,
              all(one("@"), DASH.optional(), some(DIGITS)),
              all(DOT, run(DIGITS, 0, 6)).optional()),
          Phrase.of(
              RelativePhrases::amountInDigits,
              all(any("+-"), any(BLANKS), run(DIGITS, 1, 13)),
              SPACE.optional(),
              either(UNIT, WEEK)));

  private RelativePhrases() {}

  private static void noon(Token token, Draft draft) {
    draft.forgetTime();
    draft.time(12, 0, 0);
  }

  private static void midnightIn(int days, Draft draft) {
    draft.forgetTime();
    draft.shift().setDays(days);
  }

  /** The word "weekday" alone means Monday. */
  private static void weekday(Token token, Draft draft) {
    draft.forgetTime();
    draft.shift().toWeekday(unit(token).size());
  }

  private static void weekdayOfMonth(Token token, Draft draft) {
    int amount = amount(token);
    draft.forgetTime();
    draft.shift().countWeekdaysFrom(amount > 0 ? Edge.FIRST : Edge.LAST);
    draft.shift().add(amount, unit(token), amount < 0 ? Search.AFTER_TODAY : Search.FROM_TODAY);
  }

  /** "Next Monday" goes back to midnight, whereas "+1 Monday" keeps the time. */
  private static void amountInWords(Token token, Draft draft) {
    int amount = amount(token);
    Unit unit = unit(token);
    if (unit.measure() == Measure.NAMED_DAYS || unit.measure() == Measure.WORKING_DAYS) {
      draft.forgetTime();
    }
    draft.shift().add(amount, unit, amount == 0 ? Search.FROM_TODAY : Search.AFTER_TODAY);
  }

  private static void amountInDigits(Token token, Draft draft) {
    Long amount = token.signedNumber();
    if (amount == null) {
      draft.refuse();
    } else {
      draft.shift().add(amount, unit(token), Search.FROM_TODAY);
    }
  }

  private static void timestamp(Token token, Draft draft) {
    if (!draft.startAtEpoch()) {
      return;
    }
    token.take("@");
    int sign = token.peek() == '-' ? -1 : 1;
    Long seconds = token.signedNumber();
    boolean hasPoint = token.take(".");
    if (seconds == null || (hasPoint && token.peek() == '\0')) {
      draft.refuse();
      return;
    }
    draft.shift().addSeconds(seconds);
    if (hasPoint) {
      draft.shift().setMicroseconds((long) sign * token.microseconds());
    }
  }

  private static int amount(Token token) {
    return Vocabulary.AMOUNTS.getOrDefault(token.word(), 0);
  }

  private static Unit unit(Token token) {
    return Vocabulary.UNITS.getOrDefault(token.word(), Vocabulary.WEEK);
  }
}
