package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Run;
import org.jspecify.annotations.Nullable;

/** {@code @}: no warnings while the operand is evaluated. */
public final class Silence extends Expr {
  private final Expr operand;

  public Silence(int site, Expr operand) {
    super(site);
    this.operand = operand;
  }

  @Override
  public Object compute(Run run, @Nullable Object[] frame) {
    run.silenced++;
    try {
      return operand.evalTransient(run, frame);
    } finally {
      run.silenced--;
    }
  }
}
