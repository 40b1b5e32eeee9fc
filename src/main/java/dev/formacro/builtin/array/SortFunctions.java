package dev.formacro.builtin.array;

import static dev.formacro.builtin.registry.Parameter.callable;
import static dev.formacro.builtin.registry.Parameter.integer;
import static dev.formacro.builtin.registry.Parameter.reference;

import dev.formacro.builtin.registry.Body;
import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.builtin.registry.Parameter;
import dev.formacro.value.Closure;
import dev.formacro.value.Convert;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Ref;
import dev.formacro.value.Shared;
import dev.formacro.value.Type;
import java.util.function.IntBinaryOperator;

/** Sorting the array in a variable. All sorts are stable. */
public final class SortFunctions {
  /** Bytes for each element in the tables that a sort works on. */
  private static final int TABLE_BYTES = 32;

  /** What is compared, and whether each value keeps its key. */
  private enum Kind {
    VALUES_RENUMBERED,
    VALUES,
    KEYS
  }

  /** Makes an order of the indexes into a list of an array's positions. */
  private interface Ordering {
    IntBinaryOperator of(PhpArray array, int[] positions);
  }

  private SortFunctions() {}

  public static void declare(Family family) {
    Parameter<Ref> array = reference("array", Type.ARRAY);
    Parameter<Long> flags = integer("flags").or(SortFlags.REGULAR, "SORT_REGULAR");
    Parameter<Closure> callback = callable("callback");
    family.add(
        "sort",
        "Sorts values upwards and numbers them anew.",
        array,
        flags,
        byFlags(Kind.VALUES_RENUMBERED, 1));
    family.add(
        "rsort",
        "Sorts values downwards and numbers them anew.",
        array,
        flags,
        byFlags(Kind.VALUES_RENUMBERED, -1));
    family.add(
        "usort",
        "Sorts values with a comparing function and numbers them anew.",
        array,
        callback,
        byCallback(Kind.VALUES_RENUMBERED));
    family.add(
        "asort",
        "Sorts values upwards; each keeps its key.",
        array,
        flags,
        byFlags(Kind.VALUES, 1));
    family.add(
        "arsort",
        "Sorts values downwards; each keeps its key.",
        array,
        flags,
        byFlags(Kind.VALUES, -1));
    family.add(
        "uasort",
        "Sorts values with a comparing function; each keeps its key.",
        array,
        callback,
        byCallback(Kind.VALUES));
    family.add("ksort", "Sorts by key, upwards.", array, flags, byFlags(Kind.KEYS, 1));
    family.add("krsort", "Sorts by key, downwards.", array, flags, byFlags(Kind.KEYS, -1));
    family.add(
        "uksort",
        "Sorts by key with a comparing function.",
        array,
        callback,
        byCallback(Kind.KEYS));
    SortFlags.declare(family);
  }

  private static Body.Of2<Ref, Long> byFlags(Kind kind, int direction) {
    return (env, variable, flags) ->
        sort(
            env,
            variable,
            kind,
            (array, positions) -> {
              IntBinaryOperator upwards =
                  kind == Kind.KEYS
                      ? SortFlags.ofKeys(array, positions, flags, env)
                      : SortFlags.ofValues(array, positions, flags, env);
              return direction > 0 ? upwards : (i, j) -> -upwards.applyAsInt(i, j);
            });
  }

  private static Body.Of2<Ref, Closure> byCallback(Kind kind) {
    return (env, variable, callback) ->
        sort(
            env,
            variable,
            kind,
            (array, positions) -> {
              Object[] items = new Object[positions.length];
              for (int i = 0; i < items.length; i++) {
                items[i] =
                    kind == Kind.KEYS
                        ? array.keyAt(positions[i])
                        : Elements.argument(array, positions[i]);
              }
              return (i, j) -> ask(env, callback, items[i], items[j]);
            });
  }

  /** A callback such as {@code $a > $b} says false for less and for equal, so PHP asks again. */
  private static int ask(Environment env, Closure callback, Object a, Object b) {
    Object answer = callback.call(a, b);
    if (answer instanceof Boolean after && !after) {
      return -sign(callback.call(b, a), env);
    }
    return sign(answer, env);
  }

  private static int sign(Object answer, Environment env) {
    int sign = Long.signum(Convert.toInt(answer, env));
    Shared.discard(answer);
    return sign;
  }

  /** A callback sees the variable unsorted, and what it writes there is lost, as in PHP. */
  private static Object sort(Environment env, Ref variable, Kind kind, Ordering ordering) {
    PhpArray array = (PhpArray) variable.get();
    if (array.size() <= (kind == Kind.VALUES_RENUMBERED ? 0 : 1)) {
      return true;
    }
    env.allocate((long) TABLE_BYTES * array.size());
    int[] positions = Elements.positions(array, env);
    if (positions.length > 1) {
      Shared.retain(array);
      int[] sorted;
      try {
        sorted = HybridSort.stable(positions.length, ordering.of(array, positions), env);
        variable.set(array);
      } finally {
        Shared.release(array);
      }
      for (int i = 0; i < sorted.length; i++) {
        sorted[i] = positions[sorted[i]];
      }
      positions = sorted;
    }
    if (kind == Kind.VALUES_RENUMBERED) {
      variable.set(renumbered(env, variable.arrayToChange(env), positions));
    } else {
      rearrange(env, variable.arrayToChange(env), positions);
    }
    return true;
  }

  private static PhpArray renumbered(Environment env, PhpArray array, int[] positions) {
    PhpArray list = PhpArray.withRoom(positions.length, env);
    for (int at : positions) {
      list.append(Elements.take(array, at), env);
    }
    return list;
  }

  /** Empties the array and fills it again, so that it keeps its next integer key. */
  private static void rearrange(Environment env, PhpArray array, int[] positions) {
    env.spend(2L * positions.length);
    Object[] keys = new Object[positions.length];
    Object[] contents = new Object[positions.length];
    for (int i = 0; i < positions.length; i++) {
      keys[i] = array.keyAt(positions[i]);
      contents[i] = Elements.take(array, positions[i]);
    }
    array.keepNextKey();
    while (!array.isEmpty()) {
      array.remove(array.keyAt(array.last()), env);
    }
    for (int i = 0; i < keys.length; i++) {
      array.put(keys[i], contents[i], env);
    }
  }
}
