package dev.formacro.syntax;

import dev.formacro.diagnostic.Span;

/**
 * A comment in a macro.
 *
 * @param span where it is, without the line break that ends a line comment
 * @param text its source text, with the marks that open and close it
 */
public record Comment(Span span, String text) {
  /** Checks that the text is one comment and nothing more, so that printing it adds no code. */
  public Comment {
    boolean isBlock = text.startsWith("/*") && text.indexOf("*/", 2) == text.length() - 2;
    boolean isLine =
        (text.startsWith("//") || (text.startsWith("#") && !text.startsWith("#[")))
            && text.indexOf('\n') < 0
            && text.indexOf('\r') < 0
            && !text.contains("?>");
    if (!isBlock && !isLine) {
      throw new IllegalArgumentException("not exactly one comment: " + text);
    }
  }
}
