package dev.formacro.interpreter.runtime;

import dev.formacro.value.Null;
import dev.formacro.value.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads a variable. */
public final class Local extends Expr {
  public final int slot;

  /** Null where an unset variable is no mistake, as in {@code isset}. */
  private final @Nullable String name;

  public Local(int site, int slot, @Nullable String name) {
    super(site, slot, null);
    this.slot = slot;
    this.name = name;
  }

  @Override
  public Object compute(Run run, @Nullable Object[] frame) {
    Object content = frame[slot];
    return content == null ? unset(run) : toTransient(content);
  }

  private Object unset(Run run) {
    if (name != null) {
      warnUnset(name, site, run);
    }
    return Null.NULL;
  }

  public static void warnUnset(String name, int site, Run run) {
    run.site = site;
    String advice =
        name.equals("values") ? "; inside a function, write 'global $values;' first" : "";
    run.warn("undefined-variable", "undefined variable $" + Spelling.clip(name) + advice);
  }
}
