package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.value.Null;
import org.jspecify.annotations.Nullable;

/** Expressions with commas between them, as in a {@code for}. The last one gives the value. */
public final class Sequence extends Expr {
  private final Expr[] parts;

  public Sequence(int site, Expr[] parts) {
    super(site);
    this.parts = parts;
  }

  @Override
  public Object compute(Run run, @Nullable Object[] frame) {
    Object last = Null.NULL;
    for (Expr part : parts) {
      last = part.evalTransient(run, frame);
    }
    return last;
  }
}
