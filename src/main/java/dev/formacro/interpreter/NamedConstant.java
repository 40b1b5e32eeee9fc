package dev.formacro.interpreter;

import dev.formacro.value.Fault;
import dev.formacro.value.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads a constant that the macro defines itself. */
final class NamedConstant extends Expr {
  private final String name;

  NamedConstant(int site, String name) {
    super(site);
    this.name = name;
  }

  @Override
  Object compute(Run run, @Nullable Object[] frame) {
    run.site = site;
    Object value = run.constant(name);
    if (value == null) {
      String nearest = Spelling.nearest(name, run.program.settings.registry().constants().keySet());
      Complaint undefined = Complaint.undefinedConstant(name, nearest);
      throw new Fault(undefined.message() + "; " + undefined.advice());
    }
    return value;
  }
}
