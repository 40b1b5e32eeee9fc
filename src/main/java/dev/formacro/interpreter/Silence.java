package dev.formacro.interpreter;

import org.jspecify.annotations.Nullable;

/** {@code @}: no warnings while the operand is evaluated. */
final class Silence extends Expr {
  private final Expr operand;

  Silence(int site, Expr operand) {
    super(site);
    this.operand = operand;
  }

  @Override
  Object compute(Run run, @Nullable Object[] frame) {
    run.silenced++;
    Object value = operand.peek(run, frame);
    run.silenced--;
    return value;
  }
}
