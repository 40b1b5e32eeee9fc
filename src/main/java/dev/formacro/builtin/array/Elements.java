package dev.formacro.builtin.array;

import dev.formacro.limit.meter.Budget;
import dev.formacro.value.Context;
import dev.formacro.value.Convert;
import dev.formacro.value.Keys;
import dev.formacro.value.Null;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Positions;
import dev.formacro.value.Ref;
import dev.formacro.value.Shared;

/** Ways to carry elements from one array to another that the array functions share. */
public final class Elements {
  private Elements() {}

  /** Makes an array for the elements of another under the same keys, and pays a step for each. */
  public static PhpArray roomFor(PhpArray source, Budget budget) {
    return room(source.size(), source.isList(budget), budget);
  }

  /** Makes an array and pays a step for each element to come. Only a list can reserve room. */
  static PhpArray room(long size, boolean list, Budget budget) {
    if (list) {
      return PhpArray.withRoom(size, budget);
    }
    budget.spend(size);
    return new PhpArray();
  }

  /** Copies an element. A string key is kept, and an integer key only if asked for. */
  static void copy(Positions source, int at, PhpArray target, boolean keepInteger, Budget budget) {
    Object key = source.keyAt(at);
    if (keepInteger || key instanceof String) {
      target.put(key, source.copyAt(at), budget);
    } else {
      target.append(source.copyAt(at), budget);
    }
  }

  /**
   * Takes the content of an element out of an unshared array that is being replaced. A reference
   * keeps its identity, by which a running {@code foreach} finds its place again.
   */
  static Object take(PhpArray source, int at) {
    Object content = source.contentAt(at);
    Shared.retain(content);
    source.putAt(at, Null.NULL);
    Shared.handOver(content);
    return content;
  }

  /** Returns the position of the element with an index from 0, or -1 if there is none. */
  static int position(PhpArray array, int index, Budget budget) {
    if (index >= array.size()) {
      return -1;
    }
    Positions positions = array.positions();
    int at = positions.first();
    if (positions.last() - at + 1 == array.size()) {
      return at + index;
    }
    budget.spend(index / 4);
    for (int skipped = 0; skipped < index; skipped++) {
      at = array.next(at);
    }
    return at;
  }

  static Object keyOrNull(PhpArray array, int at) {
    return at < 0 ? Null.NULL : array.positions().keyAt(at);
  }

  /** Returns all positions in order, and pays a step for each. */
  static int[] positions(PhpArray array, Budget budget) {
    budget.spend(array.size());
    int[] positions = new int[array.size()];
    for (int i = 0, at = array.first(); at >= 0; at = array.next(at)) {
      positions[i++] = at;
    }
    return positions;
  }

  /** Returns what a callback gets for an element: its reference if it is one, or its value. */
  static Object argument(PhpArray array, int at) {
    return array.contentAt(at) instanceof Ref ref && ref.isShared() ? ref : array.valueAt(at);
  }

  /** Returns the key for a value's text. Two values have the same one if their texts are equal. */
  static Object textKey(Object value, Context context) {
    return value instanceof Long ? value : Keys.of(Convert.toText(value, context));
  }
}
