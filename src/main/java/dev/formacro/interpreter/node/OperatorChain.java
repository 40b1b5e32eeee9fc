package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.limit.meter.Abort;
import dev.formacro.value.Shared;
import org.jspecify.annotations.Nullable;

/** Any operators on any values, from left to right. However long, it does not recurse. */
public final class OperatorChain extends Expr {
  private final Expr first;
  private final Operator[] operators;
  private final Expr[] operands;

  public OperatorChain(int site, Expr first, Operator[] operators, Expr[] operands) {
    super(site);
    this.first = first;
    this.operators = operators;
    this.operands = operands;
  }

  @Override
  public Object compute(Run run, @Nullable Object[] frame) {
    Object value = first.evalValue(run, frame);
    for (int i = 0; i < operators.length; i++) {
      value = apply(value, operators[i], operands[i], site, run, frame);
    }
    return value;
  }

  /** Holds the left value meanwhile, so that the right operand cannot change it in place. */
  static Object apply(
      Object left, Operator operator, Expr right, int site, Run run, @Nullable Object[] frame) {
    Object value;
    Shared.retain(left);
    try {
      value = right.evalValue(run, frame);
    } catch (Abort abort) {
      Shared.release(left);
      throw abort;
    }
    run.site = site;
    return applyAndRelease(left, operator, value, run);
  }

  /** Apart from {@link #apply}, whose frame is on the stack during a call in the operand. */
  private static Object applyAndRelease(Object left, Operator operator, Object right, Run run) {
    Object result = null;
    try {
      result = operator.apply(left, right, run);
      return result;
    } finally {
      Shared.releaseBeside(left, result);
      Shared.discardBeside(right, result);
    }
  }
}
