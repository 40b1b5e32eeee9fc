package dev.formacro.syntax;

import dev.formacro.diagnostic.Span;
import java.util.List;

/**
 * The root of a syntax tree.
 *
 * @param span the whole source
 * @param statements the top-level statements
 * @param comments every comment, in source order
 * @param source the text that the spans point into; empty for a tree built in code
 */
public record Script(Span span, List<Statement> statements, List<Comment> comments, String source)
    implements Node {
  /** Copies the lists. */
  public Script {
    statements = List.copyOf(statements);
    comments = List.copyOf(comments);
  }

  /** Makes a script that has no source text. */
  public static Script of(List<Statement> statements) {
    return new Script(Span.NONE, statements, List.of(), "");
  }
}
