package dev.formacro.form.submission;

import dev.formacro.form.plan.FieldNode;
import dev.formacro.form.typing.TypedNumbers;
import dev.formacro.limit.meter.Budget;
import dev.formacro.text.Utf8;
import dev.formacro.value.Describe;
import dev.formacro.value.NumericText;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells a macro's author why its field cannot hold what the macro gave it. */
final class WrongTypeMessage {
  private static final int SHOWN = 100;

  private WrongTypeMessage() {}

  static String describe(FieldNode node, @Nullable Object result, Budget budget) {
    Object value = result instanceof List<?> list && list.size() == 1 ? list.get(0) : result;
    String wanted =
        switch (node.type()) {
          case NUMBER ->
              isNumber(value, budget)
                  ? "a number of at most " + TypedNumbers.MAX_DIGITS + " digits, written out"
                  : "one finite number, such as 1234.5";
          case DATE -> "one date, such as 2024-12-31";
          case CHOICES -> "a flat list of texts and finite numbers";
          case TEXT, FIELDSET, ROWS -> "one text or finite number";
        };
    return "the macro set " + node.name() + " to " + shown(value) + ", but it takes " + wanted;
  }

  /** A number that a number field refuses is too long. */
  private static boolean isNumber(@Nullable Object value, Budget budget) {
    return value instanceof String text
        ? NumericText.whole(text, budget) != null
        : value instanceof Double real && Double.isFinite(real);
  }

  private static String shown(@Nullable Object value) {
    if (value instanceof String text) {
      return Describe.quote(Utf8.encode(text.substring(0, Math.min(SHOWN, text.length()))));
    } else if (value instanceof Double || value instanceof Long || value instanceof Boolean) {
      return Describe.value(value);
    }
    return value instanceof List || value instanceof Map ? "an array" : "a value of another kind";
  }
}
