package dev.formacro.form.submission;

import dev.formacro.form.plan.FieldNode;
import dev.formacro.text.Utf8;
import dev.formacro.value.Describe;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells a macro's author why its field cannot hold what the macro gave it. */
final class WrongTypeMessage {
  private static final int SHOWN = 100;

  private WrongTypeMessage() {}

  static String describe(FieldNode node, @Nullable Object result) {
    Object value = result instanceof List<?> list && list.size() == 1 ? list.get(0) : result;
    String wanted =
        switch (node.type()) {
          case NUMBER -> "one finite number, such as 1234.5";
          case DATE -> "one date, such as 2024-12-31";
          case CHOICES -> "a flat list of texts and finite numbers";
          case TEXT, FIELDSET, ROWS -> "one text or finite number";
        };
    return "the macro set " + node.name() + " to " + shown(value) + ", but it takes " + wanted;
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
