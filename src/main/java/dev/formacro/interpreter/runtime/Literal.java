package dev.formacro.interpreter.runtime;

import org.jspecify.annotations.Nullable;

/** A value that is known when the macro is compiled. */
public final class Literal extends Expr {
  public final Object value;

  public Literal(int site, Object value) {
    super(site, -1, value);
    this.value = value;
  }

  @Override
  public Object compute(Run run, @Nullable Object[] frame) {
    return value;
  }
}
