package dev.formacro.interpreter;

import org.jspecify.annotations.Nullable;

/** A value that is known when the macro is compiled. */
final class Literal extends Expr {
  final Object value;

  Literal(int site, Object value) {
    super(site, -1, value);
    this.value = value;
  }

  @Override
  Object compute(Run run, @Nullable Object[] frame) {
    return value;
  }
}
