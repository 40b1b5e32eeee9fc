package dev.formacro.builtin.array;

import static dev.formacro.builtin.registry.Parameter.array;
import static dev.formacro.builtin.registry.Parameter.callable;
import static dev.formacro.builtin.registry.Parameter.integer;
import static dev.formacro.builtin.registry.Parameter.mixed;
import static dev.formacro.builtin.registry.Parameter.reference;

import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.limit.meter.Abort;
import dev.formacro.value.Cell;
import dev.formacro.value.Closure;
import dev.formacro.value.Convert;
import dev.formacro.value.Describe;
import dev.formacro.value.ElementCursor;
import dev.formacro.value.Fault;
import dev.formacro.value.Null;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Ref;
import dev.formacro.value.Shared;
import dev.formacro.value.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Calling a function for each element. The caller holds an array that is passed by value, so a
 * callback that writes to its variable changes a copy and the walk is not disturbed.
 */
public final class ArrayCallbackFunctions {
  private static final long USE_VALUE = 0;
  private static final long USE_BOTH = 1;
  private static final long USE_KEY = 2;

  private ArrayCallbackFunctions() {}

  public static void declare(Family family) {
    family.add(
        "array_map",
        "Returns a function's result for each value, or for the values of several arrays side by side.",
        callable("callback").nullable(),
        array("array"),
        array("arrays").variadic(),
        ArrayCallbackFunctions::map);
    family.add(
        "array_filter",
        "Keeps the elements that a function accepts, or without one those that count as true.",
        array("array"),
        callable("callback").orNull(),
        integer("mode").or(USE_VALUE),
        ArrayCallbackFunctions::filter);
    family.add(
        "array_reduce",
        "Folds the values into one: a function gets its last result and the next value.",
        array("array"),
        callable("callback"),
        mixed("initial").or(Null.NULL),
        ArrayCallbackFunctions::reduce);
    family.add(
        "array_walk",
        "Calls a function with each value, which it may take by reference, and its key.",
        reference("array", Type.ARRAY),
        callable("callback"),
        mixed("arg").optional(),
        ArrayCallbackFunctions::walk);

    family.constant("ARRAY_FILTER_USE_BOTH", USE_BOTH);
    family.constant("ARRAY_FILTER_USE_KEY", USE_KEY);
  }

  private static Object map(
      Environment env, @Nullable Closure callback, PhpArray array, List<PhpArray> more) {
    if (!more.isEmpty()) {
      List<PhpArray> arrays = new ArrayList<>(more);
      arrays.add(0, array);
      return mapSideBySide(env, callback, arrays);
    }
    if (callback == null || array.isEmpty()) {
      return array;
    }
    PhpArray results = Elements.roomFor(array, env);
    Object[] arguments = new Object[1];
    try {
      for (int at = array.first(); at >= 0; at = array.next(at)) {
        arguments[0] = Elements.argument(array, at);
        results.put(array.keyAt(at), callback.call(arguments), env);
      }
    } catch (Abort abort) {
      throw discarding(results, abort);
    }
    return results;
  }

  /** Arrays that end early give nulls. Without a callback, each result lists the values. */
  private static Object mapSideBySide(
      Environment env, @Nullable Closure callback, List<PhpArray> arrays) {
    int[] positions = new int[arrays.size()];
    int longest = 0;
    for (int i = 0; i < positions.length; i++) {
      positions[i] = arrays.get(i).first();
      longest = Math.max(longest, arrays.get(i).size());
    }
    PhpArray results = PhpArray.withRoom(longest, env);
    Object[] row = new Object[positions.length];
    while (results.size() < longest) {
      env.spend(row.length);
      for (int i = 0; i < row.length; i++) {
        int at = positions[i];
        row[i] = at < 0 ? Null.NULL : Elements.argument(arrays.get(i), at);
        positions[i] = at < 0 ? at : arrays.get(i).next(at);
      }
      try {
        results.append(callback == null ? PhpArray.listOf(env, row) : callback.call(row), env);
      } catch (Abort abort) {
        throw discarding(results, abort);
      }
    }
    return results;
  }

  private static Object filter(
      Environment env, PhpArray array, @Nullable Closure callback, long mode) {
    if (array.isEmpty()) {
      return PhpArray.EMPTY;
    }
    env.spend(array.size());
    PhpArray kept = new PhpArray();
    try {
      for (int at = array.first(); at >= 0; at = array.next(at)) {
        Object answer = callback == null ? array.valueAt(at) : ask(callback, array, at, mode);
        boolean keeps = Convert.toBool(answer);
        Shared.discard(answer);
        if (keeps) {
          Elements.copy(array, at, kept, true, env);
        }
      }
    } catch (Abort abort) {
      throw discarding(kept, abort);
    }
    return kept;
  }

  /** Lets go of a result that a callback's failure has left half made. */
  private static Abort discarding(PhpArray unfinished, Abort abort) {
    Shared.discard(unfinished);
    return abort;
  }

  /** As in PHP, a mode that has no name passes the value. */
  private static Object ask(Closure callback, PhpArray array, int at, long mode) {
    if (mode == USE_KEY) {
      return callback.call(array.keyAt(at));
    }
    Object value = Elements.argument(array, at);
    return mode == USE_BOTH ? callback.call(value, array.keyAt(at)) : callback.call(value);
  }

  /** Nothing holds the result between two calls, so a callback can append to it without a copy. */
  private static Object reduce(Environment env, PhpArray array, Closure callback, Object initial) {
    env.spend(array.size());
    Object result = initial;
    for (int at = array.first(); at >= 0; at = array.next(at)) {
      result = callback.callForContent(result, Elements.argument(array, at));
    }
    return Cell.valueOf(result);
  }

  private static Object walk(
      Environment env, Ref variable, Closure callback, @Nullable Object extra) {
    ElementCursor cursor = env.startWalk(variable);
    try {
      while (variable.get() instanceof PhpArray) {
        env.spend(1);
        PhpArray array = variable.arrayToChange(env);
        Ref element = cursor.advance(array, env);
        if (element == null) {
          return true;
        }
        visit(element, array.keyAt(cursor.position()), callback, extra);
      }
    } finally {
      env.endWalk(cursor);
    }
    throw new Fault(
        "the callback replaced $array with " + Describe.typed(variable.get()) + " during the walk");
  }

  /** The element is a reference during the call, whatever the callback takes. */
  private static void visit(Ref element, Object key, Closure callback, @Nullable Object extra) {
    Shared.retain(element);
    try {
      Shared.discard(
          extra == null ? callback.call(element, key) : callback.call(element, key, extra));
    } finally {
      Shared.release(element);
    }
  }
}
