package dev.formacro.interpreter.runtime;

import dev.formacro.value.Cell;
import org.jspecify.annotations.Nullable;

/**
 * An unboxed float. A variable owns one, which assignments overwrite; arithmetic uses the run's.
 */
public final class FloatCell extends Cell {
  public double value;

  public FloatCell(double value) {
    this.value = value;
    pin(this); // It holds nothing, and is never in two slots.
  }

  public static boolean isFloat(@Nullable Object operand) {
    return operand instanceof FloatCell || operand instanceof Double;
  }

  public static double floatOf(Object operand) {
    return operand instanceof FloatCell cell ? cell.value : (Double) operand;
  }

  @Override
  public Object get() {
    return value;
  }
}
