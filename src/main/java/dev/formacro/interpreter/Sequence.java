package dev.formacro.interpreter;

import dev.formacro.value.Null;
import org.jspecify.annotations.Nullable;

/** Expressions with commas between them, as in a {@code for}. The last one gives the value. */
final class Sequence extends Expr {
  private final Expr[] parts;

  Sequence(int site, Expr[] parts) {
    super(site);
    this.parts = parts;
  }

  @Override
  Object compute(Run run, @Nullable Object[] frame) {
    Object last = Null.NULL;
    for (Expr part : parts) {
      last = part.peek(run, frame);
    }
    return last;
  }
}
