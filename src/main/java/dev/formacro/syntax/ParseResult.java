package dev.formacro.syntax;

import dev.formacro.diagnostic.Diagnostic;
import java.util.List;

/**
 * What could be made of a macro that may be broken.
 *
 * @param script the tree, which is partial if there are errors
 * @param errors what is wrong, in source order
 */
public record ParseResult(Script script, List<Diagnostic> errors) {
  /** Copies the list. */
  public ParseResult {
    errors = List.copyOf(errors);
  }
}
