package dev.formacro.builtin.date;

import dev.formacro.limit.meter.Budget;
import dev.formacro.value.Bytes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a date as PHP's strtotime() does. A text is a row of phrases. At each position the longest
 * one counts, and of two equally long ones the first in the list; the scanner never goes back.
 */
public final class DateScanner {
  /** The steps for reading a phrase that was found, or for working out the result. */
  private static final int READING = 8;

  private DateScanner() {}

  /** Loaded with the first text that is more than an ISO date. */
  private static final class Phrases {
    static final List<Phrase> ALL = new ArrayList<>();

    static {
      ALL.addAll(RelativePhrases.WORDS);
      ALL.addAll(TimePhrases.CLOCK);
      ALL.addAll(DatePhrases.ALL);
      ALL.addAll(TimePhrases.ZONES);
      ALL.addAll(TimePhrases.AFTER_MONTH_AND_DAY);
      ALL.addAll(RelativePhrases.NUMBERS);
      ALL.add(Phrase.of((token, draft) -> {}, Shape.either(Shapes.SPACE, Shape.one(".,\n\0"))));
    }

    private Phrases() {}
  }

  /**
   * Returns the timestamp that a text names when seen from a base time, or null if it names none.
   */
  public static @Nullable Long timestamp(String text, long base, Zone zone, Budget budget) {
    Day plain = Day.ofIso(text);
    if (plain != null) {
      budget.spend(1);
      return zone.timestampOf(plain.number() * Day.SECONDS, budget);
    }
    if (text.isEmpty()) {
      return null;
    }
    budget.spend(READING + text.length() / 4);
    Draft draft = scan(text, budget);
    return draft.isRefused() ? null : draft.timestamp(Moment.of(base, zone, budget), budget);
  }

  private static Draft scan(String text, Budget budget) {
    int at = 0;
    int end = text.length();
    while (at < end - 1 && Bytes.isSpace(text.charAt(at))) {
      at++;
    }
    while (at < end - 1 && Bytes.isSpace(text.charAt(end - 1))) {
      end--;
    }
    Input input = new Input(text, end, budget);
    Draft draft = new Draft();
    while (at < end && !draft.isRefused()) {
      at = readPhrase(input, at, draft, budget);
    }
    return draft;
  }

  /** Reads the phrase at a position into the draft, and returns its end. */
  private static int readPhrase(Input input, int at, Draft draft, Budget budget) {
    Phrase longest = null;
    int end = at;
    for (Phrase phrase : Phrases.ALL) {
      int reach = phrase.matcher().end(input, at);
      if (reach > end) {
        longest = phrase;
        end = reach;
      }
    }
    if (longest == null) {
      draft.refuse();
    } else {
      budget.spend(READING);
      longest.meaning().accept(new Token(input.slice(at, end), budget), draft);
    }
    return end;
  }
}
