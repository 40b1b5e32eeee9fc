package dev.formacro.builtin.array;

import static dev.formacro.builtin.registry.Parameter.array;
import static dev.formacro.builtin.registry.Parameter.integer;

import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.builtin.registry.Parameter;
import dev.formacro.value.Compare;
import dev.formacro.value.PhpArray;
import java.util.List;
import java.util.function.IntBinaryOperator;

/** Arrays as sets. Values count as the same if their texts are, so a hash finds each at once. */
public final class ArraySetFunctions {
  private ArraySetFunctions() {}

  public static void declare(Family family) {
    Parameter<List<PhpArray>> others = array("arrays").variadic();
    family.add(
        "array_unique",
        "Keeps the first of each group of equal values, with its key.",
        array("array"),
        integer("flags").or(SortFlags.STRING, "SORT_STRING"),
        ArraySetFunctions::unique);
    family.add(
        "array_diff",
        "Keeps the elements whose values are in none of the other arrays.",
        array("array"),
        others,
        ArraySetFunctions::difference);
    family.add(
        "array_intersect",
        "Keeps the elements whose values are in all of the other arrays.",
        array("array"),
        others,
        ArraySetFunctions::intersection);
    family.add(
        "array_diff_key",
        "Keeps the elements whose keys are in none of the other arrays.",
        array("array"),
        others,
        (env, array, arrays) -> filterByKey(env, array, arrays, false));
    family.add(
        "array_intersect_key",
        "Keeps the elements whose keys are in all of the other arrays.",
        array("array"),
        others,
        (env, array, arrays) -> filterByKey(env, array, arrays, true));
  }

  private static Object unique(Environment env, PhpArray array, long flags) {
    if (array.size() <= 1) {
      return array;
    }
    if (flags != SortFlags.STRING) {
      return uniqueBySorting(env, array, flags);
    }
    env.spend(2L * array.size());
    PhpArray seen = new PhpArray();
    PhpArray unique = new PhpArray();
    for (int at = array.first(); at >= 0; at = array.next(at)) {
      seen.put(Elements.textKey(array.valueAt(at), env), true, env);
      if (seen.size() > unique.size()) {
        Elements.copy(array, at, unique, true, env);
      }
    }
    return unique;
  }

  /** Loose equality is not transitive: PHP drops the values that its sort puts side by side. */
  private static Object uniqueBySorting(Environment env, PhpArray array, long flags) {
    int[] positions = Elements.positions(array, env);
    IntBinaryOperator order = SortFlags.ofValues(array, positions, flags, env);
    int[] sorted = HybridSort.unstable(positions.length, order, env);
    PhpArray unique = array.copy(env);
    env.spend(sorted.length);
    int kept = sorted[0];
    for (int i = 1; i < sorted.length; i++) {
      if (order.applyAsInt(kept, sorted[i]) == 0) {
        unique.remove(array.keyAt(positions[Math.max(kept, sorted[i])]), env);
        kept = Math.min(kept, sorted[i]);
      } else {
        kept = sorted[i];
      }
    }
    return unique;
  }

  private static Object difference(Environment env, PhpArray array, List<PhpArray> others) {
    if (array.size() <= 1) {
      return array.isEmpty() || occursIn(env, array.valueAt(array.first()), others)
          ? PhpArray.EMPTY
          : array;
    }
    PhpArray unwanted = new PhpArray();
    for (PhpArray other : others) {
      addTexts(env, other, unwanted);
    }
    if (unwanted.isEmpty()) {
      return array;
    }
    env.spend(2L * array.size());
    PhpArray rest = new PhpArray();
    for (int at = array.first(); at >= 0; at = array.next(at)) {
      if (unwanted.content(Elements.textKey(array.valueAt(at), env), env) == null) {
        Elements.copy(array, at, rest, true, env);
      }
    }
    return rest;
  }

  private static boolean occursIn(Environment env, Object value, List<PhpArray> arrays) {
    Object text = Elements.textKey(value, env);
    for (PhpArray array : arrays) {
      for (int at = array.first(); at >= 0; at = array.next(at)) {
        env.spend(1);
        if (Compare.identical(text, Elements.textKey(array.valueAt(at), env), env)) {
          return true;
        }
      }
    }
    return false;
  }

  /** It removes from a copy, since in PHP the result goes on with the first array's next key. */
  private static Object intersection(Environment env, PhpArray array, List<PhpArray> others) {
    // PHP reads a value as text, and warns if it is an array, only to compare it with another.
    boolean compares = array.size() > 1 || others.stream().anyMatch(other -> !other.isEmpty());
    int[] positions = Elements.positions(array, env);
    Object[] texts = new Object[positions.length];
    for (int i = 0; i < texts.length; i++) {
      texts[i] = compares ? Elements.textKey(array.valueAt(positions[i]), env) : "";
    }
    PhpArray common = array.copy(env);
    for (PhpArray other : others) {
      PhpArray wanted = new PhpArray();
      if (texts.length > 0 || other.size() > 1) {
        addTexts(env, other, wanted);
      }
      env.spend(2L * texts.length);
      for (int i = texts.length - 1; i >= 0; i--) {
        if (wanted.content(texts[i], env) == null) {
          common.remove(array.keyAt(positions[i]), env);
        }
      }
    }
    return common;
  }

  private static void addTexts(Environment env, PhpArray array, PhpArray set) {
    env.spend(array.size());
    for (int at = array.first(); at >= 0; at = array.next(at)) {
      set.put(Elements.textKey(array.valueAt(at), env), true, env);
    }
  }

  /** Keeps the elements whose keys all the others have, or else all the others lack. */
  private static Object filterByKey(
      Environment env, PhpArray array, List<PhpArray> others, boolean present) {
    env.spend(array.size());
    PhpArray kept = new PhpArray();
    for (int at = array.first(); at >= 0; at = array.next(at)) {
      Object key = array.keyAt(at);
      boolean keep = true;
      for (int i = 0; keep && i < others.size(); i++) {
        env.spend(1);
        keep = (others.get(i).content(key, env) != null) == present;
      }
      if (keep) {
        kept.put(key, array.copyAt(at), env);
      }
    }
    return kept;
  }
}
