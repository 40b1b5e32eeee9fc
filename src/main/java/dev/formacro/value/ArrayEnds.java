package dev.formacro.value;

import dev.formacro.limit.meter.Budget;

/** Takes an element off an end of an unshared array that is not empty. It may be a temporary. */
public final class ArrayEnds {
  private ArrayEnds() {}

  /** Removes and returns the last value, as array_pop does. */
  public static Object pop(PhpArray array, Budget budget) {
    int at = array.last();
    Object key = array.keyAt(at);
    Object value = array.valueAt(at);
    Shared.retain(value);
    array.remove(key, budget);
    Shared.handOver(value);
    if (key instanceof Long number && number == array.nextIndex - 1) {
      array.nextIndex--;
    }
    array.pointer = 0;
    return value;
  }

  /** Removes and returns the first value, and numbers the rest anew, as array_shift does. */
  public static Object shift(PhpArray array, Budget budget) {
    Object value = array.valueAt(array.first());
    Shared.retain(value);
    if (array.isPacked()) {
      closeUp(array, budget);
    } else {
      renumberAfterFirst(array, budget);
    }
    Shared.handOver(value);
    array.pointer = 0;
    return value;
  }

  private static void closeUp(PhpArray list, Budget budget) {
    budget.scan(list.used / 4);
    Shared.release(list.slots[0]);
    System.arraycopy(list.slots, 1, list.slots, 0, --list.used);
    list.slots[--list.count] = null;
    list.nextIndex = list.used;
  }

  private static void renumberAfterFirst(PhpArray array, Budget budget) {
    PhpArray old = array.takeEntries(budget);
    array.nextIndex = 0;
    Shared.release(old.contentAt(old.first()));
    for (int at = old.next(old.first()); at >= 0; at = old.next(at)) {
      Object key = old.keyAt(at);
      array.putAt(
          key instanceof Long ? array.openNext(budget) : array.open(key, budget),
          old.contentAt(at));
      Shared.handOver(old.contentAt(at));
    }
  }
}
