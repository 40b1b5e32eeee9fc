package dev.formacro.form.plan;

import dev.formacro.form.definition.LocatedText;
import dev.formacro.interpreter.runtime.Program;

/** A compiled macro of a form, with its place in the form's file. */
public record FormMacro(LocatedText source, Program program) {
  /** The variable with the index of the innermost row. */
  public static final String ROW = "row";

  /** The variable with the indexes of all enclosing rows, outermost first. */
  public static final String ROWS = "rows";
}
