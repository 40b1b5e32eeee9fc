package dev.formacro.syntax;

import dev.formacro.diagnostic.MacroLimitException;
import dev.formacro.diagnostic.MacroSyntaxException;
import dev.formacro.limit.Limits;
import dev.formacro.syntax.parse.AntlrRuntime;
import dev.formacro.syntax.parse.Pipeline;

/** Turns a macro's text into its syntax tree. Thread-safe. */
public final class Parser {
  private static final int MOST_ERRORS = 20;

  private Parser() {}

  /** Parses a macro within the default limits, as {@link #parse(String, Limits)} does. */
  public static Script parse(String source) {
    return parse(source, Limits.DEFAULT);
  }

  /**
   * Parses a macro.
   *
   * @throws MacroSyntaxException if it is malformed (code {@code syntax}) or uses PHP that is
   *     outside the dialect (code {@code unsupported})
   * @throws MacroLimitException if the source is too long or nests too deep
   */
  public static Script parse(String source, Limits limits) {
    ParseResult result = parse(source, limits, 1);
    if (!result.errors().isEmpty()) {
      throw new MacroSyntaxException(result.errors().get(0));
    }
    return result.script();
  }

  /**
   * Parses as much of a macro as can be understood. It leaves out each statement that has an error,
   * and stops looking after 20 errors.
   *
   * @throws MacroLimitException if the source is too long or nests too deep
   */
  public static ParseResult parseLeniently(String source, Limits limits) {
    return parse(source, limits, MOST_ERRORS);
  }

  private static ParseResult parse(String source, Limits limits, int mostErrors) {
    AntlrRuntime.require();
    return Pipeline.parse(source, limits, mostErrors);
  }
}
