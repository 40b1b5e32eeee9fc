package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.value.Shared;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates an operand into a spare slot ahead of the operation that reads it there. PHP reads a
 * plain variable last, which shows when the other operand changes it: {@code $a + $a++}.
 */
public final class EarlyOperand extends Expr {
  private final int slot;
  private final Expr operand;
  private final Expr operation;

  public EarlyOperand(int slot, Expr operand, Expr operation) {
    super(operation.site);
    this.slot = slot;
    this.operand = operand;
    this.operation = operation;
  }

  @Override
  public Object compute(Run run, @Nullable Object[] frame) {
    frame[slot] = operand.evalStorable(run, frame); // The slot was empty.
    Shared.retain(frame[slot]);
    Object result = null;
    try {
      result = operation.compute(run, frame);
      return result;
    } finally {
      StandIns.clear(frame, slot, result);
    }
  }
}
