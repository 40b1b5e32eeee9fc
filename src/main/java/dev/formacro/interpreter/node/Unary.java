package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.value.Shared;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A cast or another operator on one value. */
public final class Unary extends Expr {
  private final BiFunction<Object, Run, Object> operation;
  private final Expr operand;

  public Unary(int site, BiFunction<Object, Run, Object> operation, Expr operand) {
    super(site);
    this.operation = operation;
    this.operand = operand;
  }

  @Override
  public Object compute(Run run, @Nullable Object[] frame) {
    Object value = operand.evalValue(run, frame);
    Object result = null;
    run.site = site;
    try {
      result = operation.apply(value, run);
      return result;
    } finally {
      Shared.discardBeside(value, result);
    }
  }
}
