package dev.formacro.edit;

import dev.formacro.binding.Border;
import dev.formacro.diagnostic.Span;
import dev.formacro.limit.Limits;
import dev.formacro.limit.meter.Abort;
import dev.formacro.limit.meter.Budget;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Expression;
import dev.formacro.text.Utf8;
import dev.formacro.value.FloatText;
import dev.formacro.value.Keys;
import dev.formacro.value.PhpArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns a Java value into the literal for what a macro would see of it in {@code $values}. */
final class Literals {
  private Literals() {}

  static Expression of(@Nullable Object value) {
    return of(value, 1);
  }

  /** Returns a key of a path, where digits are a number as they are to PHP. */
  static Expression key(String key) {
    requireUnicode(key);
    return literal(Keys.of(Utf8.encode(key)));
  }

  private static Expression of(@Nullable Object value, int depth) {
    if (depth > Limits.DEFAULT.nesting()) {
      throw new IllegalArgumentException("the value is too deep, or contains itself");
    }
    List<Clause.Item> items = new ArrayList<>();
    if (value instanceof Code code) {
      return code.expression();
    } else if (value instanceof Object[] elements) {
      return of(Arrays.asList(elements), depth);
    } else if (value instanceof Collection<?> elements) {
      elements.forEach(element -> items.add(item(null, of(element, depth + 1))));
    } else if (value instanceof Map<?, ?> map) {
      map.forEach((key, element) -> items.add(item(of(key, depth + 1), of(element, depth + 1))));
    } else {
      return literal(converted(value));
    }
    return new Expression.ArrayLiteral(Span.NONE, items, false);
  }

  private static Object converted(@Nullable Object value) {
    if (value instanceof CharSequence text) {
      requireUnicode(text);
    }
    try {
      return Border.frozen(value, "the value", Budget.unlimited());
    } catch (Abort unreadable) {
      throw new IllegalArgumentException(unreadable.getMessage(), unreadable);
    }
  }

  private static Expression literal(Object value) {
    if (value instanceof String bytes) {
      return new Expression.StringLiteral(Span.NONE, bytes, "");
    } else if (value instanceof Long number) {
      return new Expression.IntegerLiteral(Span.NONE, number, "");
    } else if (value instanceof Double number) {
      return new Expression.FloatLiteral(Span.NONE, number, FloatText.shortest(number));
    } else if (value instanceof Boolean flag) {
      return new Expression.BooleanLiteral(Span.NONE, flag);
    } else if (value instanceof PhpArray list) {
      List<Clause.Item> items = new ArrayList<>();
      for (int at = list.first(); at >= 0; at = list.next(at)) {
        items.add(item(null, literal(list.valueAt(at))));
      }
      return new Expression.ArrayLiteral(Span.NONE, items, false);
    }
    return new Expression.NullLiteral(Span.NONE);
  }

  private static Clause.Item item(@Nullable Expression key, Expression value) {
    return new Clause.Item(Span.NONE, key, value, false, false);
  }

  private static void requireUnicode(CharSequence text) {
    if (text.codePoints().anyMatch(c -> Character.getType(c) == Character.SURROGATE)) {
      throw new IllegalArgumentException("the text has half of a surrogate pair, so it is cut off");
    }
  }
}
