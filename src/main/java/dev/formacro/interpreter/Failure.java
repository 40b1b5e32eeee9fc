package dev.formacro.interpreter;

import dev.formacro.value.Fault;
import org.jspecify.annotations.Nullable;

/** Something that PHP compiles, and that fails only if it is reached. */
final class Failure extends Expr {
  private final String message;

  Failure(int site, String message) {
    super(site);
    this.message = message;
  }

  @Override
  Object compute(Run run, @Nullable Object[] frame) {
    run.site = site;
    throw new Fault(message);
  }
}
