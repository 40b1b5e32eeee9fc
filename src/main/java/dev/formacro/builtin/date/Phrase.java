package dev.formacro.builtin.date;

import java.util.function.BiConsumer;

/**
 * One thing that the text of a date can say.
 *
 * @param matcher finds it
 * @param meaning reads what was found into the draft
 */
record Phrase(Shape.Matcher matcher, BiConsumer<Token, Draft> meaning) {
  static Phrase of(BiConsumer<Token, Draft> meaning, Shape... parts) {
    return new Phrase(Shape.all(parts).matcher(), meaning);
  }
}
