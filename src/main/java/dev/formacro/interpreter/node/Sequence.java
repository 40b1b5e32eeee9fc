package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.value.Shared;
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
    for (int i = 0; i < parts.length - 1; i++) {
      Shared.discard(parts[i].evalTransient(run, frame));
    }
    return parts[parts.length - 1].evalTransient(run, frame);
  }
}
