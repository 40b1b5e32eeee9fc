package dev.formacro.value;

import dev.formacro.limit.meter.Budget;
import org.jspecify.annotations.Nullable;

/** A PHP reference: one slot that several variables or elements share. */
public final class Ref extends Cell {
  private Object content;

  /** The content is a value, or any cell but a reference. */
  public Ref(Object content) {
    retain(content);
    this.content = content;
  }

  /** Turns a slot into a reference, unless it is one, and returns that. An empty slot gets null. */
  public static Ref in(@Nullable Object[] slots, int at) {
    Object old = slots[at];
    if (old instanceof Ref ref) {
      return ref;
    }
    Ref ref = new Ref(old == null ? Null.NULL : old);
    replace(slots, at, ref);
    return ref;
  }

  /** Assigns to a slot: through its reference, if it holds one. */
  public static void assign(@Nullable Object[] slots, int at, Object content) {
    if (!(slots[at] instanceof Shared || content instanceof Shared)) {
      slots[at] = content;
    } else if (slots[at] instanceof Ref ref) {
      ref.set(content);
    } else {
      replace(slots, at, content);
    }
  }

  /** Replaces a slot's content, so that it no longer shares a reference that it held. */
  public static void replace(@Nullable Object[] slots, int at, @Nullable Object content) {
    Object old = slots[at];
    retain(content);
    slots[at] = content;
    release(old);
  }

  /** Returns what is behind a slot's content if that is a reference, and otherwise the content. */
  public static Object skip(Object content) {
    return content instanceof Ref ref ? ref.content : content;
  }

  @Override
  public Object get() {
    return valueOf(content);
  }

  public void set(Object content) {
    if (isDropped()) {
      retain(this);
    }
    Object old = this.content;
    retain(content);
    this.content = content;
    release(old);
  }

  /** Returns the array that it holds, first copied if it is shared, to be changed in place. */
  public PhpArray arrayToChange(Budget budget) {
    if (content instanceof PhpArray array && !array.isShared()) {
      return array;
    }
    PhpArray copy = ((PhpArray) get()).copy(budget);
    set(copy);
    return copy;
  }

  @Override
  protected @Nullable Object[] contents() {
    return content instanceof Shared ? new Object[] {content} : NOTHING;
  }
}
