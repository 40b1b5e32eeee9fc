package dev.formacro.interpreter;

import dev.formacro.value.Cell;
import org.jspecify.annotations.Nullable;

/**
 * An unboxed float. A variable owns one, which assignments overwrite; arithmetic uses the run's.
 */
final class FloatCell extends Cell {
  double value;

  FloatCell(double value) {
    this.value = value;
  }

  static boolean isFloat(@Nullable Object peeked) {
    return peeked instanceof FloatCell || peeked instanceof Double;
  }

  static double floatOf(Object peeked) {
    return peeked instanceof FloatCell cell ? cell.value : (Double) peeked;
  }

  @Override
  public Object get() {
    return value;
  }
}
