package dev.formacro.value;

import dev.formacro.limit.meter.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Walks an array by reference while the macro changes it. It keeps its place by the identity of
 * elements, since a change may move and renumber them. In an array that has none of the elements it
 * knows, it starts again, as PHP does.
 */
public final class ElementCursor {
  private int position;
  private int size;
  private @Nullable Ref current;
  private @Nullable Ref following;
  private @Nullable Ref previous;

  /** Returns a reference to the next element of an unshared array, or null at its end. */
  public @Nullable Ref advance(PhpArray array, Budget budget) {
    int next = nextPosition(array, budget);
    if (next < 0) {
      return null;
    }
    position = next;
    size = array.size();
    current = array.referenceAt(next);
    // A reference with one holder is no reference, so these marks do not show.
    following = array.next(next) < 0 ? null : array.referenceAt(array.next(next));
    previous = array.previous(next) < 0 ? null : array.referenceAt(array.previous(next));
    return current;
  }

  /** Returns the position of the element that {@link #advance} has just returned. */
  public int position() {
    return position;
  }

  private int nextPosition(PhpArray array, Budget budget) {
    int first = array.first();
    if (current == null) {
      return first;
    } else if (holds(array, position, current) || holds(array, array.next(position), following)) {
      return array.next(position);
    } else if (array.size() < size && holds(array, position, following)) {
      return position;
    }
    int at = search(array, current, budget);
    if (at >= 0) {
      // An array of the same size was sorted, and there PHP keeps the position.
      return array.next(array.size() == size ? position : at);
    }
    at = search(array, following, budget);
    if (at >= 0) {
      return at;
    }
    at = search(array, previous, budget);
    return at >= 0 ? array.next(at) : first;
  }

  private static int search(PhpArray array, @Nullable Ref mark, Budget budget) {
    int at = mark == null ? -1 : array.first();
    int passed = 0;
    while (at >= 0 && !holds(array, at, mark)) {
      at = array.next(at);
      passed++;
    }
    budget.spend(passed / 8);
    return at;
  }

  private static boolean holds(PhpArray array, int at, @Nullable Ref mark) {
    return at >= 0 && at < array.used && mark != null && mark.equals(array.slots[at]);
  }
}
