package dev.formacro.syntax;

import dev.formacro.diagnostic.MacroLimitException;
import dev.formacro.diagnostic.MacroSyntaxException;
import dev.formacro.limit.Limits;

/** Turns a macro's text into its syntax tree. Thread-safe. */
public final class Parser {
  private Parser() {}

  /**
   * Parses a macro.
   *
   * @throws MacroSyntaxException at the first thing that is malformed or outside the dialect
   * @throws MacroLimitException if the source is too long or nests too deep
   */
  public static Script parse(String source, Limits limits) {
    throw new UnsupportedOperationException("the grammar is not written yet");
  }
}
