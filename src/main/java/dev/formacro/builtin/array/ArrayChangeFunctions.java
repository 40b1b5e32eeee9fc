package dev.formacro.builtin.array;

import static dev.formacro.builtin.registry.Parameter.integer;
import static dev.formacro.builtin.registry.Parameter.mixed;
import static dev.formacro.builtin.registry.Parameter.reference;

import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.builtin.registry.Offsets;
import dev.formacro.builtin.registry.Parameter;
import dev.formacro.value.ArrayEnds;
import dev.formacro.value.Convert;
import dev.formacro.value.ElementCursor;
import dev.formacro.value.Null;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Ref;
import dev.formacro.value.Shared;
import dev.formacro.value.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adding elements to the array in a variable, and taking them out. */
public final class ArrayChangeFunctions {
  private ArrayChangeFunctions() {}

  public static void declare(Family family) {
    Parameter<Ref> array = reference("array", Type.ARRAY);
    family.add(
        "array_push",
        "Adds values at the end, and returns the new count.",
        array,
        mixed("values").variadic(),
        ArrayChangeFunctions::push);
    family.add(
        "array_pop",
        "Removes and returns the last value, or gives null.",
        array,
        (env, variable) ->
            isEmpty(variable) ? Null.NULL : ArrayEnds.pop(variable.arrayToChange(env), env));
    family.add(
        "array_shift",
        "Removes and returns the first value, or gives null. Integer keys are numbered anew.",
        array,
        (env, variable) ->
            isEmpty(variable) ? Null.NULL : ArrayEnds.shift(variable.arrayToChange(env), env));
    family.add(
        "array_unshift",
        "Adds values at the start, and returns the new count. Integer keys are numbered anew.",
        array,
        mixed("values").variadic(),
        ArrayChangeFunctions::unshift);
    family.add(
        "array_splice",
        "Removes and returns a run of elements, and puts others in their place.",
        array,
        integer("offset"),
        integer("length").orNull(),
        mixed("replacement").or(PhpArray.EMPTY, "[]"),
        ArrayChangeFunctions::splice);
  }

  private static boolean isEmpty(Ref variable) {
    return ((PhpArray) variable.get()).isEmpty();
  }

  private static Object push(Environment env, Ref variable, List<Object> values) {
    PhpArray array = variable.arrayToChange(env);
    for (Object value : values) {
      array.append(value, env);
    }
    return array.size();
  }

  private static Object unshift(Environment env, Ref variable, List<Object> values) {
    PhpArray added = PhpArray.listOf(env, values.toArray());
    Shared.discard(replaceRun(env, variable, 0, 0, added));
    Shared.discard(added);
    return ((PhpArray) variable.get()).size();
  }

  private static Object splice(
      Environment env, Ref variable, long offset, @Nullable Long length, Object replacement) {
    PhpArray added = Convert.toArray(replacement, env);
    PhpArray old = variable.arrayToChange(env);
    int start = Offsets.start(offset, old.size());
    // PHP removes nothing if the offset and the length overflow when added.
    boolean overflows = length != null && length > Long.MAX_VALUE - start;
    int count = overflows ? 0 : Offsets.end(start, length, old.size()) - start;
    int size = old.size();
    List<ElementCursor> walks = env.walksOf(variable);
    int[] passed = new int[walks.size()];
    for (int i = 0; i < passed.length; i++) {
      passed[i] = walks.get(i).passed(old, env);
    }
    PhpArray removed = replaceRun(env, variable, start, count, added);
    for (int i = 0; i < passed.length; i++) {
      int next = afterSplice(passed[i], start, count, added.size() - count, size);
      walks.get(i).resume(variable.arrayToChange(env), next);
    }
    Shared.discard(added);
    return removed;
  }

  /**
   * Returns the index at which a walk goes on: that of the next element that stays. PHP moves it
   * again each time that it lands on an old index further on, and not at all from the old end.
   */
  private static int afterSplice(int index, int start, int removed, int growth, int oldSize) {
    if (index < start) {
      return index;
    }
    int next = Math.max(index, start + removed);
    while (growth > 0 && next < oldSize) {
      next += growth;
    }
    return growth < 0 && next < oldSize ? next + growth : next;
  }

  /** Puts elements in the place of a number of others, and returns those. */
  private static PhpArray replaceRun(
      Environment env, Ref variable, int start, int count, PhpArray added) {
    PhpArray old = variable.arrayToChange(env);
    PhpArray kept = PhpArray.withRoom((long) old.size() - count + added.size(), env);
    PhpArray removed = PhpArray.withRoom(count, env);

    int at = move(env, old, old.first(), start, kept);
    at = move(env, old, at, count, removed);
    for (int next = added.first(); next >= 0; next = added.next(next)) {
      kept.append(added.copyAt(next), env);
    }
    move(env, old, at, old.size() - start - count, kept);
    variable.set(kept);
    return removed;
  }

  /** Moves elements and numbers their integer keys anew. Returns the position after them. */
  private static int move(Environment env, PhpArray source, int from, int count, PhpArray target) {
    int at = from;
    for (int i = 0; i < count; i++, at = source.next(at)) {
      if (source.keyAt(at) instanceof String key) {
        target.put(key, Elements.take(source, at), env);
      } else {
        target.append(Elements.take(source, at), env);
      }
    }
    return at;
  }
}
