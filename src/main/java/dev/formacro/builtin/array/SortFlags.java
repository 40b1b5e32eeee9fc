package dev.formacro.builtin.array;

import dev.formacro.builtin.registry.Family;
import dev.formacro.builtin.text.NaturalOrder;
import dev.formacro.limit.meter.Budget;
import dev.formacro.value.Bytes;
import dev.formacro.value.Compare;
import dev.formacro.value.Context;
import dev.formacro.value.Convert;
import dev.formacro.value.NumericText;
import dev.formacro.value.PhpArray;
import java.util.function.IntBinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The orders that the {@code SORT_} flags stand for. An order compares two indexes into a list of
 * positions. Each element is converted once, and not for each comparison.
 */
final class SortFlags {
  static final long REGULAR = 0;
  static final long STRING = 2;

  private static final long NUMERIC = 1;
  private static final long LOCALE_STRING = 5;
  private static final long NATURAL = 6;
  private static final long FLAG_CASE = 8;

  private SortFlags() {}

  static void declare(Family family) {
    family.constant("SORT_REGULAR", REGULAR);
    family.constant("SORT_NUMERIC", NUMERIC);
    family.constant("SORT_STRING", STRING);
    family.constant("SORT_LOCALE_STRING", LOCALE_STRING);
    family.constant("SORT_NATURAL", NATURAL);
    family.constant("SORT_FLAG_CASE", FLAG_CASE);
  }

  static IntBinaryOperator ofValues(PhpArray array, int[] positions, long flags, Context context) {
    Object[] values = new Object[positions.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = array.valueAt(positions[i]);
    }
    return of(values, flags, context);
  }

  static IntBinaryOperator ofKeys(PhpArray array, int[] positions, long flags, Context context) {
    Object[] keys = new Object[positions.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = array.keyAt(positions[i]);
    }
    if ((flags & ~FLAG_CASE) != NUMERIC) {
      return of(keys, flags, context);
    }
    // Unlike values, two integer keys are compared exactly.
    IntBinaryOperator asFloats = numeric(keys, context);
    return (i, j) ->
        keys[i] instanceof Long a && keys[j] instanceof Long b
            ? Long.compare(a, b)
            : asFloats.applyAsInt(i, j);
  }

  /** As in PHP, flags that name no order stand for the regular one. */
  private static IntBinaryOperator of(Object[] values, long flags, Context context) {
    long kind = flags & ~FLAG_CASE;
    boolean foldCase = kind != flags;
    if (kind == NUMERIC) {
      return numeric(values, context);
    } else if (kind == STRING) {
      return bytewise(values, foldCase ? text -> lower(text, context) : text -> text, context);
    } else if (kind == LOCALE_STRING) {
      return bytewise(values, text -> beforeNul(text, context), context);
    } else if (kind == NATURAL) {
      String[] texts = texts(values, text -> text, context);
      return (i, j) -> NaturalOrder.compare(texts[i], texts[j], foldCase, context);
    }
    return regular(values, context);
  }

  /** Forms hold numbers as text, so a list of nothing but numbers is read once. */
  private static IntBinaryOperator regular(Object[] values, Context context) {
    Number[] numbers = new Number[values.length];
    long[] integers = new long[values.length];
    boolean allIntegers = true;
    for (int at = 0; at < values.length; at++) {
      Number number = comparedAs(values[at], context);
      if (number == null) {
        return (i, j) -> {
          context.spend(1); // Either side may have to be read as a number again.
          return Compare.order(values[i], values[j], context);
        };
      }
      numbers[at] = number;
      integers[at] = number.longValue();
      allIntegers &= number instanceof Long;
    }
    return allIntegers
        ? (i, j) -> Long.compare(integers[i], integers[j])
        : (i, j) -> Compare.order(numbers[i], numbers[j], context);
  }

  /** Returns the number that a value compares as, or null. Huge numbers in text have own rules. */
  private static @Nullable Number comparedAs(Object value, Budget budget) {
    if (value instanceof String text) {
      Number number = NumericText.whole(text, budget);
      return number != null && Math.abs(number.doubleValue()) < 0x1p63 ? number : null;
    }
    return value instanceof Number number ? number : null;
  }

  private static IntBinaryOperator numeric(Object[] values, Context context) {
    double[] numbers = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      numbers[i] = Convert.toFloat(values[i], context);
    }
    // PHP subtracts, so two equal infinities are unordered.
    return (i, j) -> Compare.floats(numbers[i] - numbers[j], 0);
  }

  private static IntBinaryOperator bytewise(
      Object[] values, UnaryOperator<String> adjust, Context context) {
    String[] texts = texts(values, adjust, context);
    return (i, j) -> Compare.bytes(texts[i], texts[j], context);
  }

  private static String[] texts(Object[] values, UnaryOperator<String> adjust, Context context) {
    String[] texts = new String[values.length];
    for (int i = 0; i < values.length; i++) {
      texts[i] = adjust.apply(Convert.toText(values[i], context));
    }
    return texts;
  }

  private static String lower(String text, Budget budget) {
    budget.allocateString(text.length());
    budget.scan(text.length());
    return Bytes.lower(text);
  }

  /** The locale is always C, which compares bytes up to the first NUL. */
  private static String beforeNul(String text, Budget budget) {
    budget.scan(text.length());
    int end = text.indexOf(0);
    return end < 0 ? text : Bytes.slice(text, 0, end, budget);
  }
}
