package dev.formacro.builtin.array;

import static dev.formacro.builtin.registry.Parameter.array;
import static dev.formacro.builtin.registry.Parameter.bool;
import static dev.formacro.builtin.registry.Parameter.integer;
import static dev.formacro.builtin.registry.Parameter.mixed;

import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.builtin.registry.Require;
import dev.formacro.value.Describe;
import dev.formacro.value.Fault;
import dev.formacro.value.Keys;
import dev.formacro.value.PhpArray;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Making an array: by filling it, or from the keys and values of others. */
public final class ArrayBuildFunctions {
  /** PHP adds no more elements than this in one call of array_pad. */
  private static final int LARGEST_PADDING = 1 << 20;

  private ArrayBuildFunctions() {}

  public static void declare(Family family) {
    family.add(
        "array_values",
        "Lists the values of an array under the keys 0, 1, 2...",
        array("array"),
        ArrayBuildFunctions::values);
    family.add(
        "array_merge",
        "Joins arrays. Integer keys are numbered anew; for a string key the last value wins.",
        array("arrays").variadic(),
        ArrayBuildFunctions::merge);
    family.add(
        "array_replace",
        "Lays arrays over the first one, key by key.",
        array("array"),
        array("replacements").variadic(),
        ArrayBuildFunctions::replace);
    family.add(
        "array_combine",
        "Makes an array from a list of keys and a list of values.",
        array("keys"),
        array("values"),
        ArrayBuildFunctions::combine);
    family.add("array_flip", "Swaps keys and values.", array("array"), ArrayBuildFunctions::flip);
    family.add(
        "array_count_values",
        "Counts how often each integer or string occurs.",
        array("array"),
        ArrayBuildFunctions::countValues);
    family.add(
        "array_reverse",
        "Returns the elements from last to first.",
        array("array"),
        bool("preserve_keys").or(false),
        ArrayBuildFunctions::reverse);
    family.add(
        "array_fill",
        "Repeats a value under consecutive integer keys.",
        integer("start_index"),
        integer("count"),
        mixed("value"),
        ArrayBuildFunctions::fill);
    family.add(
        "array_fill_keys",
        "Repeats a value under the given keys.",
        array("keys"),
        mixed("value"),
        ArrayBuildFunctions::fillKeys);
    family.add(
        "array_pad",
        "Lengthens an array with a value: at the end, or at the start for a negative length.",
        array("array"),
        integer("length"),
        mixed("value"),
        ArrayBuildFunctions::pad);
  }

  private static Object values(Environment env, PhpArray array) {
    if (array.isFreshList()) {
      return array;
    }
    PhpArray values = PhpArray.withRoom(array.size(), env);
    for (int at = array.first(); at >= 0; at = array.next(at)) {
      values.append(array.copyAt(at), env);
    }
    return values;
  }

  private static Object merge(Environment env, List<PhpArray> arrays) {
    if (arrays.size() == 2 && (arrays.get(0).isEmpty() || arrays.get(1).isEmpty())) {
      // PHP hands the other one back, with its pointer and its next key.
      PhpArray other = arrays.get(arrays.get(0).isEmpty() ? 1 : 0);
      if (other.isPacked() || hasOnlyStringKeys(other, env)) {
        return other;
      }
    }
    long size = 0;
    for (PhpArray array : arrays) {
      size += array.size();
    }
    PhpArray merged = PhpArray.withRoom(size, env);
    for (PhpArray array : arrays) {
      addRenumbered(env, array, merged);
    }
    return merged;
  }

  private static boolean hasOnlyStringKeys(PhpArray array, Environment env) {
    env.spend(array.size());
    int at = array.first();
    while (at >= 0 && array.keyAt(at) instanceof String) {
      at = array.next(at);
    }
    return at < 0;
  }

  private static void addRenumbered(Environment env, PhpArray source, PhpArray target) {
    for (int at = source.first(); at >= 0; at = source.next(at)) {
      Elements.copy(source, at, target, false, env);
    }
  }

  private static Object replace(Environment env, PhpArray array, List<PhpArray> replacements) {
    PhpArray result = array.copy(env);
    for (PhpArray replacement : replacements) {
      env.spend(replacement.size());
      for (int at = replacement.first(); at >= 0; at = replacement.next(at)) {
        Elements.copy(replacement, at, result, true, env);
      }
    }
    return result;
  }

  private static Object combine(Environment env, PhpArray keys, PhpArray values) {
    if (keys.size() != values.size()) {
      throw new Fault(
          "$keys and $values must have the same number of elements, but have "
              + keys.size()
              + " and "
              + values.size());
    }
    env.spend(keys.size());
    PhpArray result = new PhpArray();
    for (int i = keys.first(), j = values.first(); i >= 0; i = keys.next(i), j = values.next(j)) {
      result.put(Elements.textKey(keys.valueAt(i), env), values.copyAt(j), env);
    }
    return result;
  }

  private static Object flip(Environment env, PhpArray array) {
    env.spend(array.size());
    PhpArray flipped = new PhpArray();
    for (int at = array.first(); at >= 0; at = array.next(at)) {
      Object key = asKey(env, array.valueAt(at));
      if (key != null) {
        flipped.put(key, array.keyAt(at), env);
      }
    }
    return flipped;
  }

  private static Object countValues(Environment env, PhpArray array) {
    env.spend(array.size());
    PhpArray counts = new PhpArray();
    for (int at = array.first(); at >= 0; at = array.next(at)) {
      Object key = asKey(env, array.valueAt(at));
      if (key != null) {
        counts.put(key, counts.get(key, env) instanceof Long count ? count + 1 : 1L, env);
      }
    }
    return counts;
  }

  /** Returns the key for an integer or a string. For any other value it warns and gives null. */
  private static @Nullable Object asKey(Environment env, Object value) {
    if (value instanceof Long || value instanceof String) {
      return Keys.of(value);
    }
    env.warn(
        "a value of type "
            + Describe.type(value)
            + " is skipped: only integers and strings can become keys");
    return null;
  }

  private static Object reverse(Environment env, PhpArray array, boolean preserveKeys) {
    PhpArray reversed = Elements.room(array.size(), !preserveKeys, env);
    for (int at = array.last(); at >= 0; at = array.previous(at)) {
      Elements.copy(array, at, reversed, preserveKeys, env);
    }
    return reversed;
  }

  private static Object fill(Environment env, long start, long count, Object value) {
    Require.atLeast("count", count, 0);
    if (count == 0) {
      return PhpArray.EMPTY;
    }
    if (start > Long.MAX_VALUE - (count - 1)) {
      throw new Fault("the last key would be past PHP_INT_MAX; lower $start_index or $count");
    }
    PhpArray filled = Elements.room(count, start == 0, env);
    for (long i = 0; i < count; i++) {
      filled.put(start + i, value, env);
    }
    return filled;
  }

  private static Object fillKeys(Environment env, PhpArray keys, Object value) {
    env.spend(keys.size());
    PhpArray filled = new PhpArray();
    for (int at = keys.first(); at >= 0; at = keys.next(at)) {
      filled.put(Elements.textKey(keys.valueAt(at), env), value, env);
    }
    return filled;
  }

  private static Object pad(Environment env, PhpArray array, long length, Object value) {
    long size = Math.abs(Math.max(length, -Long.MAX_VALUE));
    long padding = size - array.size();
    if (padding <= 0) {
      return array;
    }
    PhpArray padded = PhpArray.withRoom(size, env);
    if (padding > LARGEST_PADDING) {
      throw new Fault(
          "$length may add " + LARGEST_PADDING + " elements at the most, not " + padding);
    }
    if (length > 0) {
      addRenumbered(env, array, padded);
    }
    for (long i = 0; i < padding; i++) {
      padded.append(value, env);
    }
    if (length < 0) {
      addRenumbered(env, array, padded);
    }
    return padded;
  }
}
