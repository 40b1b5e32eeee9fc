package dev.formacro.value;

import dev.formacro.limit.meter.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Walks an array by reference while the macro changes it. It keeps its place by the identity of
 * elements, since a change may move and renumber them. In an array that has none of the elements it
 * knows, it starts again, as PHP does.
 */
public final class ElementCursor {
  private final Ref variable;
  private final @Nullable ElementCursor outer;
  private int position;
  private int size;
  private @Nullable Ref current;
  private @Nullable Ref following;
  private @Nullable Ref previous;

  /** Makes a cursor for the array in a variable, inside the walk that is already under way. */
  public ElementCursor(Ref variable, @Nullable ElementCursor outer) {
    this.variable = variable;
    this.outer = outer;
  }

  public @Nullable ElementCursor outer() {
    return outer;
  }

  public boolean walks(Ref other) {
    return variable.equals(other);
  }

  /** Returns a reference to the next element of an unshared array, or null at its end. */
  public @Nullable Ref advance(PhpArray array, Budget budget) {
    int next = nextPosition(array, budget);
    if (next < 0) {
      return null;
    }
    standAt(next, array);
    return current;
  }

  /** Returns how many elements of an unshared array lie behind it. */
  public int passed(PhpArray array, Budget budget) {
    budget.spend(array.size() / 8);
    int next = nextPosition(array, budget);
    int passed = 0;
    for (int at = array.first(); at >= 0 && at != next; at = array.next(at)) {
      passed++;
    }
    return passed;
  }

  /** Goes on in an unshared array without gaps, behind a number of its elements. */
  public void resume(PhpArray array, int passed) {
    int last = Math.min(passed, array.size()) - 1;
    if (last < 0) {
      current = null;
    } else {
      standAt(last, array);
    }
  }

  /** Returns the position of the element that {@link #advance} has just returned. */
  public int position() {
    return position;
  }

  private void standAt(int at, PhpArray array) {
    position = at;
    size = array.size();
    current = array.referenceAt(at);
    // A reference with one holder is no reference, so these marks do not show.
    following = array.next(at) < 0 ? null : array.referenceAt(array.next(at));
    previous = array.previous(at) < 0 ? null : array.referenceAt(array.previous(at));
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
