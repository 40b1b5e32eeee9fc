package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.value.Fault;
import org.jspecify.annotations.Nullable;

/** Something that PHP compiles, and that fails only if it is reached. */
public final class DeferredFault extends Expr {
  private final String message;

  public DeferredFault(int site, String message) {
    super(site);
    this.message = message;
  }

  @Override
  public Object compute(Run run, @Nullable Object[] frame) {
    run.site = site;
    throw new Fault(message);
  }
}
