package dev.formacro.interpreter;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A cast or another operator on one value. */
final class Unary extends Expr {
  private final BiFunction<Object, Run, Object> operation;
  private final Expr operand;

  Unary(int site, BiFunction<Object, Run, Object> operation, Expr operand) {
    super(site);
    this.operation = operation;
    this.operand = operand;
  }

  @Override
  Object compute(Run run, @Nullable Object[] frame) {
    Object value = operand.eval(run, frame);
    run.site = site;
    return operation.apply(value, run);
  }
}
