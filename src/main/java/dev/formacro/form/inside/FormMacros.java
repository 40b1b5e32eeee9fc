package dev.formacro.form.inside;

import dev.formacro.form.Submission;
import dev.formacro.interpreter.observe.MacroLocation;
import dev.formacro.interpreter.runtime.Program;
import dev.formacro.interpreter.runtime.Run;
import java.util.Map;
import java.util.function.BiFunction;

/** A form's macros, for measuring their coverage. */
public interface FormMacros {
  /** Returns each macro with its place in the form's file. */
  Map<Program, MacroLocation> all();

  /** Submits values, and leaves it to the caller to make each macro's run. */
  Submission submit(Map<String, ?> values, int page, BiFunction<Program, Map<String, ?>, Run> runs);
}
