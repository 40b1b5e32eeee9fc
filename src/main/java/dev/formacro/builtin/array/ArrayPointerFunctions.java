package dev.formacro.builtin.array;

import static dev.formacro.builtin.registry.Parameter.array;
import static dev.formacro.builtin.registry.Parameter.reference;

import dev.formacro.builtin.registry.Body;
import dev.formacro.builtin.registry.Family;
import dev.formacro.builtin.registry.Parameter;
import dev.formacro.limit.meter.Budget;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Ref;
import dev.formacro.value.Type;

/** Reading and moving an array's internal pointer. */
public final class ArrayPointerFunctions {
  /** Picks a position in an array, or -1. */
  private interface Target {
    int in(PhpArray array, Budget budget);
  }

  private ArrayPointerFunctions() {}

  public static void declare(Family family) {
    Parameter<Ref> variable = reference("array", Type.ARRAY);
    family.add(
        "current",
        "Returns the value at the internal pointer, or false.",
        array("array"),
        (env, array) -> valueAt(array, array.pointer(env)));
    family.add(
        "key",
        "Returns the key at the internal pointer, or null.",
        array("array"),
        (env, array) -> Elements.keyOrNull(array, array.pointer(env)));
    family.add(
        "reset",
        "Moves the internal pointer to the first value and returns that, or false.",
        variable,
        moveTo((array, budget) -> array.positions().first()));
    family.add(
        "end",
        "Moves the internal pointer to the last value and returns that, or false.",
        variable,
        moveTo((array, budget) -> array.positions().last()));
    family.add(
        "next",
        "Moves the internal pointer on and returns the value there, or false.",
        variable,
        moveTo((array, budget) -> neighbour(array, true, budget)));
    family.add(
        "prev",
        "Moves the internal pointer back and returns the value there, or false.",
        variable,
        moveTo((array, budget) -> neighbour(array, false, budget)));
  }

  /**
   * A shared array is copied only if that shows: if the pointer moves, or if it is outside, from
   * where a copy brings it back. The copy has the same positions.
   */
  private static Body.Of1<Ref> moveTo(Target target) {
    return (env, variable) -> {
      PhpArray array = (PhpArray) variable.get();
      if (array.pointer(env) < 0 && !array.isEmpty()) {
        array = variable.arrayToChange(env);
      }
      int at = target.in(array, env);
      if (at != array.pointer(env)) {
        array = variable.arrayToChange(env);
        array.pointTo(at);
      }
      return valueAt(array, at);
    };
  }

  private static int neighbour(PhpArray array, boolean forward, Budget budget) {
    int from = array.pointer(budget);
    if (from < 0) {
      return from;
    }
    return forward ? array.positions().next(from) : array.positions().previous(from);
  }

  private static Object valueAt(PhpArray array, int at) {
    return at < 0 ? false : array.positions().valueAt(at);
  }
}
