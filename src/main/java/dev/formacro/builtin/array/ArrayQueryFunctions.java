package dev.formacro.builtin.array;

import static dev.formacro.builtin.registry.Parameter.array;
import static dev.formacro.builtin.registry.Parameter.bool;
import static dev.formacro.builtin.registry.Parameter.integer;
import static dev.formacro.builtin.registry.Parameter.mixed;

import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.value.Ancestors;
import dev.formacro.value.Compare;
import dev.formacro.value.Convert;
import dev.formacro.value.Fault;
import dev.formacro.value.Keys;
import dev.formacro.value.NumericText;
import dev.formacro.value.ObjectValue;
import dev.formacro.value.Operators;
import dev.formacro.value.PhpArray;
import org.jspecify.annotations.Nullable;

/** Questions about an array: its size, its keys, where a value is, and its totals. */
public final class ArrayQueryFunctions {
  private static final long COUNT_NORMAL = 0;
  private static final long COUNT_RECURSIVE = 1;

  private ArrayQueryFunctions() {}

  public static void declare(Family family) {
    family.add(
        "count",
        "Counts the elements of an array; with `COUNT_RECURSIVE`, those of nested arrays too.",
        array("value"),
        integer("mode").or(COUNT_NORMAL, "COUNT_NORMAL"),
        ArrayQueryFunctions::count);
    family.alias("sizeof", "count");
    family.add(
        "in_array",
        "Tells whether an array holds a value.",
        mixed("needle"),
        array("haystack"),
        bool("strict").or(false),
        (env, needle, haystack, strict) ->
            find(env, needle, haystack, haystack.first(), strict) >= 0);
    family.add(
        "array_search",
        "Returns the first key under which an array holds a value, or false.",
        mixed("needle"),
        array("haystack"),
        bool("strict").or(false),
        ArrayQueryFunctions::search);
    family.add(
        "array_key_exists",
        "Tells whether an array has a key, even if its value is null.",
        mixed("key"),
        array("array"),
        (env, key, array) -> array.content(Keys.of(key), env) != null);
    family.add(
        "array_keys",
        "Lists the keys of an array, or those under which it holds a value.",
        array("array"),
        mixed("filter_value").optional(),
        bool("strict").or(false),
        ArrayQueryFunctions::keys);
    family.add(
        "array_key_first",
        "Returns the first key, or null.",
        array("array"),
        (env, array) -> Elements.keyOrNull(array, array.positions().first()));
    family.add(
        "array_key_last",
        "Returns the last key, or null.",
        array("array"),
        (env, array) -> Elements.keyOrNull(array, array.positions().last()));
    family.add(
        "array_is_list",
        "Tells whether the keys are 0, 1, 2... in order.",
        array("array"),
        (env, array) -> array.isList(env));
    family.add(
        "array_sum",
        "Adds up the values. Nested arrays are skipped, and text that is no number counts as 0.",
        array("array"),
        (env, array) -> total(env, array, false));
    family.add(
        "array_product",
        "Multiplies the values. Nested arrays are skipped.",
        array("array"),
        (env, array) -> total(env, array, true));

    family.constant("COUNT_NORMAL", COUNT_NORMAL);
    family.constant("COUNT_RECURSIVE", COUNT_RECURSIVE);
  }

  private static Object count(Environment env, PhpArray array, long mode) {
    if (mode == COUNT_NORMAL) {
      return (long) array.size();
    }
    if (mode != COUNT_RECURSIVE) {
      throw new Fault("$mode must be COUNT_NORMAL or COUNT_RECURSIVE, but got " + mode);
    }
    return countNested(env, array, new Ancestors(env));
  }

  private static long countNested(Environment env, PhpArray array, Ancestors around) {
    if (!around.enter(array)) {
      env.warn("the array contains itself; it is counted once");
      return 0;
    }
    env.spend(array.size());
    long count = array.size();
    for (int at = array.first(); at >= 0; at = array.next(at)) {
      if (array.valueAt(at) instanceof PhpArray nested) {
        count += countNested(env, nested, around);
      }
    }
    around.leave();
    return count;
  }

  private static Object search(Environment env, Object needle, PhpArray haystack, boolean strict) {
    int at = find(env, needle, haystack, haystack.first(), strict);
    return at < 0 ? false : haystack.keyAt(at);
  }

  private static Object keys(
      Environment env, PhpArray array, @Nullable Object wanted, boolean strict) {
    if (array.isEmpty()) {
      return array;
    }
    if (wanted == null) {
      PhpArray keys = PhpArray.withRoom(array.size(), env);
      for (int at = array.first(); at >= 0; at = array.next(at)) {
        keys.append(array.keyAt(at), env);
      }
      return keys;
    }
    PhpArray keys = new PhpArray();
    int at = find(env, wanted, array, array.first(), strict);
    while (at >= 0) {
      keys.append(array.keyAt(at), env);
      at = find(env, wanted, array, array.next(at), strict);
    }
    return keys;
  }

  /** Returns the position of the first match from a position on, or -1. An early one is cheap. */
  private static int find(
      Environment env, Object needle, PhpArray array, int from, boolean strict) {
    for (int at = from; at >= 0; at = array.next(at)) {
      env.spend(1);
      Object value = array.valueAt(at);
      if (strict ? Compare.identical(needle, value, env) : Compare.equal(needle, value, env)) {
        return at;
      }
    }
    return -1;
  }

  private static Number total(Environment env, PhpArray array, boolean product) {
    env.spend(array.size());
    Number total = product ? 1L : 0L;
    for (int at = array.first(); at >= 0; at = array.next(at)) {
      Object value = array.valueAt(at);
      if (!(value instanceof PhpArray || value instanceof ObjectValue)) {
        Number number = operand(value, env);
        total = product ? multiply(total, number) : (Number) Operators.add(total, number, env);
      }
    }
    return total;
  }

  private static Number operand(Object value, Environment env) {
    if (value instanceof String text && env.isWaryOfText()) {
      Number whole = NumericText.whole(text, env);
      if (whole != null) {
        return whole;
      } else if (NumericText.leading(text, env) != null) {
        env.warnHalfNumeric(text);
      }
    }
    return Convert.toNumber(value, env);
  }

  /** Unlike {@code *}, PHP's array_product judges an overflow by the rounded product. */
  private static Number multiply(Number a, Number b) {
    double product = a.doubleValue() * b.doubleValue();
    if (a instanceof Long x && b instanceof Long y && Math.abs(product) <= 0x1p63) {
      return x * y;
    }
    return product;
  }
}
