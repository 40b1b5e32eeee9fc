package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.NameError;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.value.Fault;
import dev.formacro.value.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads a constant that the macro may define itself. */
public final class NamedConstant extends Expr {
  private final String name;

  public NamedConstant(int site, String name) {
    super(site);
    this.name = name;
  }

  @Override
  public Object compute(Run run, @Nullable Object[] frame) {
    run.site = site;
    Object value = run.constant(name);
    if (value == null) {
      String nearest = Spelling.nearest(name, run.program.config.registry().constants().keySet());
      NameError undefined = NameError.undefinedConstant(name, nearest);
      throw new Fault(undefined.message() + "; " + undefined.advice());
    }
    return value;
  }
}
