package dev.formacro.form.submission;

import dev.formacro.form.Form;
import dev.formacro.form.Submission;
import dev.formacro.form.plan.FormMacro;
import dev.formacro.form.plan.Plan;
import dev.formacro.internal.Installed;
import dev.formacro.interpreter.observe.MacroLocation;
import dev.formacro.interpreter.runtime.Program;
import java.util.LinkedHashMap;
import java.util.Map;

/** As {@link dev.formacro.internal.Internals}, for the tools that observe a form's macros. */
public abstract class FormInternals {
  private static final Installed<FormInternals> INSTALLED = new Installed<>();

  protected abstract Plan open(Form form);

  protected abstract Submission wrap(SubmissionResult result);

  public static void install(FormInternals internals) {
    INSTALLED.set(internals);
  }

  /** Returns each macro with its place in the form's file. */
  public static Map<Program, MacroLocation> macros(Form form) {
    Map<Program, MacroLocation> all = new LinkedHashMap<>();
    for (FormMacro macro : INSTALLED.get().open(form).macros()) {
      all.put(macro.program(), macro.source().location());
    }
    return all;
  }

  /** Submits values, and leaves it to the caller to make each macro's run. */
  public static Submission submit(Form form, Map<String, ?> values, int page, RunFactory runs) {
    FormInternals internals = INSTALLED.get();
    return internals.wrap(Submitter.submit(internals.open(form), values, page, runs));
  }
}
