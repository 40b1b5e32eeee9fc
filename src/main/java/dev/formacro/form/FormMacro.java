package dev.formacro.form;

import dev.formacro.interpreter.runtime.Program;

/** A compiled macro of a form, with its place in the form's file. */
record FormMacro(Written written, Program program) {
  /** The variable with the index of the innermost row. */
  static final String ROW = "row";

  /** The variable with the indexes of all enclosing rows, outermost first. */
  static final String ROWS = "rows";
}
