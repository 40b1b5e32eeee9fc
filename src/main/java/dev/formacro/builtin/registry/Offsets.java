package dev.formacro.builtin.registry;

import dev.formacro.value.Fault;
import org.jspecify.annotations.Nullable;

/** PHP's offsets and lengths within a text, of which the negative ones count from its end. */
public final class Offsets {
  private Offsets() {}

  /** Returns an offset's position, or the nearest end if it lies outside. */
  public static int start(long offset, int size) {
    return (int) (offset < 0 ? Math.max(0, size + offset) : Math.min(offset, size));
  }

  /** Returns where a part ends. Without a length, it goes to the end. */
  public static int end(int start, @Nullable Long length, int size) {
    return length == null ? size : start + start(length, size - start);
  }

  /** Returns the position of an $offset that must not lie outside. */
  public static int inside(long offset, int size) {
    if (offset > size || offset < -size) {
      throw outside("offset", offset, size);
    }
    return (int) (offset < 0 ? size + offset : offset);
  }

  public static Fault outside(String parameter, long got, int size) {
    return new Fault(
        "$"
            + parameter
            + " must stay within $haystack, from "
            + -size
            + " to "
            + size
            + ", but got "
            + got);
  }
}
