package dev.formacro.form.inside;

import dev.formacro.form.Form;
import dev.formacro.internal.Installed;
import java.util.function.Function;

/** As {@link dev.formacro.internal.Internals}, for a form. */
public final class FormInternals {
  private static final Installed<Function<Form, FormMacros>> INSTALLED = new Installed<>();

  private FormInternals() {}

  public static void install(Function<Form, FormMacros> macros) {
    INSTALLED.set(macros);
  }

  public static FormMacros macros(Form form) {
    return INSTALLED.get().apply(form);
  }
}
