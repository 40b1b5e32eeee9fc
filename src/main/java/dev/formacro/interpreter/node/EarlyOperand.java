package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.value.Shared;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates an operand into a spare slot ahead of the operation that reads it there. PHP reads a
 * plain variable last, which shows when the other operand changes it: {@code $a + $a++}.
 *
 * <p>It also lets go of an operand that was made for the operation alone. The arrays inside that
 * would otherwise still count as shared, and be copied at their next change.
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
    Object value = operand.evalStorable(run, frame);
    Shared.retain(value);
    frame[slot] = value;
    Object result = operation.compute(run, frame);
    frame[slot] = null;
    Shared.releaseBeside(value, result);
    return result;
  }
}
