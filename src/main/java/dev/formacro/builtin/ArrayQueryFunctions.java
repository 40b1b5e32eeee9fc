package dev.formacro.builtin;

import static dev.formacro.builtin.Parameter.array;
import static dev.formacro.builtin.Parameter.integer;

import dev.formacro.value.Fault;
import dev.formacro.value.PhpArray;
import java.util.ArrayList;
import java.util.List;

/** Questions about an array: its size, its keys, and where a value is. */
final class ArrayQueryFunctions {
  private static final long COUNT_NORMAL = 0;
  private static final long COUNT_RECURSIVE = 1;

  private ArrayQueryFunctions() {}

  static void declare(Family family) {
    family.add(
        "count",
        "Counts the elements of an array; with `COUNT_RECURSIVE`, those of nested arrays too.",
        array("value"),
        integer("mode").or(COUNT_NORMAL, "COUNT_NORMAL"),
        ArrayQueryFunctions::count);
    family.alias("sizeof", "count");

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
    return countNested(env, array, new ArrayList<>());
  }

  private static long countNested(Environment env, PhpArray array, List<PhpArray> around) {
    env.descend(around.size() + 1);
    env.scan(around.size());
    if (around.contains(array)) {
      env.warn("the array contains itself; it is counted once");
      return 0;
    }
    env.spend(array.size());
    long count = array.size();
    around.add(array);
    for (int at = array.first(); at >= 0; at = array.next(at)) {
      if (array.valueAt(at) instanceof PhpArray nested) {
        count += countNested(env, nested, around);
      }
    }
    around.remove(around.size() - 1);
    return count;
  }
}
