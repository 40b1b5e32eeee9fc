package dev.formacro.binding;

import dev.formacro.value.Cell;
import org.jspecify.annotations.Nullable;

/** An element as the host gave it. While the macro leaves it alone, it goes back as it came. */
final class Untouched extends Cell {
  final Object raw;
  private final Border border;
  private final int depth;
  private @Nullable Object value;

  Untouched(Object raw, Border border, int depth) {
    this.raw = raw;
    this.border = border;
    this.depth = depth;
  }

  @Override
  public Object get() {
    if (value == null) {
      value = border.toValue(raw, depth);
      retain(value);
    }
    return value;
  }

  @Override
  protected @Nullable Object[] contents() {
    return value == null ? super.contents() : new Object[] {value};
  }
}
