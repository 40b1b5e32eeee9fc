package dev.formacro.value;

import org.jspecify.annotations.Nullable;

/**
 * What a variable or an element may hold in place of a value: a reference, a text that is still
 * growing, and the like. Together with values, cells are the <i>contents</i> of a slot.
 */
public abstract class Cell extends Shared {
  static final Object[] NOTHING = {};

  /** Returns the value that it stands for. */
  public abstract Object get();

  /** Returns the value that a slot's content stands for. */
  public static Object valueOf(Object content) {
    return content instanceof Cell cell ? cell.get() : content;
  }

  @Override
  protected @Nullable Object[] contents() {
    return NOTHING;
  }
}
