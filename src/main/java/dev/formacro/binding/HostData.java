package dev.formacro.binding;

import dev.formacro.limit.meter.Budget;
import dev.formacro.text.Utf8;
import dev.formacro.value.Cell;
import dev.formacro.value.Null;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Ref;
import dev.formacro.value.Shared;
import org.jspecify.annotations.Nullable;

/**
 * A host's map or list in a variable that owns it, while no array has been made of it. Most macros
 * only read and assign scalars at constant paths: reads go straight to the host's objects, and the
 * few assignments wait in a log. Any other use makes the array, and applies the log to it.
 */
public final class HostData extends Cell {
  private static final int MOST_WRITES = 8;
  private static final int LONGEST_PATH = 4;

  /** One assignment. No path in the log leads through another. */
  private static final class Write {
    final KeyPath path;
    final String dotted;
    Object value;
    @Nullable Write next;

    Write(KeyPath path, String dotted, Object value) {
      this.path = path;
      this.dotted = dotted;
      this.value = value;
    }
  }

  private final Border border;
  private final int depth;
  private Object raw;
  private @Nullable Write log;
  private @Nullable Object array;

  HostData(Object raw, Border border, int depth) {
    this.raw = raw;
    this.border = border;
    this.depth = depth;
  }

  /** Returns the value at a path; or null if that takes the array. */
  public @Nullable Object read(KeyPath path) {
    if (array != null) {
      return null;
    }
    for (Write write = log; write != null; write = write.next) {
      if (write.path.meets(path)) {
        return write.path.length == path.length ? write.value : null;
      }
    }
    Object found = path.follow(raw);
    return found == null ? null : border.toValue(found, depth + path.length);
  }

  /**
   * Assigns a content at a path, given also as it is dotted; or returns false if that takes the
   * array.
   */
  public boolean write(KeyPath path, String dotted, Object content) {
    if (array != null
        || !crossesAsItIs(content)
        || path.length > LONGEST_PATH
        || depth + path.length > border.budget().limits().nesting()) {
      return false;
    }
    Write last = null;
    int count = 0;
    for (Write write = log; write != null; write = write.next) {
      if (write.path.meets(path)) {
        write.value = write.path.length == path.length ? content : write.value;
        return write.path.length == path.length;
      }
      last = write;
      count++;
    }
    if (count == MOST_WRITES || !path.isOpenIn(raw)) {
      return false;
    } else if (last == null) {
      log = new Write(path, dotted, content);
    } else {
      last.next = new Write(path, dotted, content);
    }
    return true;
  }

  /** Tells whether it is the form's values with no array made, and so owes no {@link Toll}. */
  public boolean isPlainRoot() {
    return array == null && depth == 1;
  }

  /** Returns the field at a path such as {@code total.0}, after the run. It changes nothing. */
  public @Nullable Object field(String path) {
    for (Write write = log; write != null; write = write.next) {
      if (write.dotted.equals(path)) {
        return write.value == Null.NULL ? null : write.value;
      }
    }
    return FieldPaths.get(snapshot(), raw, path);
  }

  /** Makes the array anew, after the run. It changes nothing. */
  public PhpArray snapshot() {
    return (PhpArray) toArray(new Border(raw, "", Budget.unlimited()));
  }

  /** Returns what is behind a content, in such a way that its run does not notice. */
  static Object aside(Object content) {
    Object direct = Ref.skip(content);
    return direct instanceof HostData data
        ? (data.array != null ? data.array : data.snapshot())
        : direct;
  }

  @Override
  public Object get() {
    if (array == null) {
      array = toArray(border);
      retain(array);
    }
    return array;
  }

  /** Stands for another container beside the last, if nothing was made of that. */
  boolean moveTo(Object other, Border otherBorder, int otherDepth) {
    boolean free = array == null && log == null && border == otherBorder && depth == otherDepth;
    raw = free ? other : raw;
    return free;
  }

  @Override
  protected @Nullable Object[] contents() {
    return array == null ? super.contents() : new Object[] {array};
  }

  private static boolean crossesAsItIs(Object content) {
    return content instanceof String text
        ? text.length() < KeyPath.SHORT_KEY && Utf8.isAscii(text)
        : !(content instanceof Shared);
  }

  private Object toArray(Border through) {
    Budget budget = through.budget();
    Object root = through.toValue(raw, depth);
    for (Write write = log; write != null; write = write.next) {
      PhpArray parent = writable(root, budget);
      root = parent;
      KeyPath step = write.path;
      for (KeyPath rest = step.rest; rest != null; step = rest, rest = step.rest) {
        PhpArray child = writable(parent.content(step.key, budget), budget);
        parent.put(step.key, child, budget);
        parent = child;
      }
      parent.put(step.key, write.value, budget);
    }
    return root;
  }

  /** The array in a cell is copied, as the cell may lie in other arrays too. */
  private static PhpArray writable(@Nullable Object content, Budget budget) {
    if (content instanceof PhpArray array && !array.isShared()) {
      return array;
    }
    return content != null && Cell.valueOf(content) instanceof PhpArray shared
        ? shared.copy(budget)
        : new PhpArray();
  }
}
