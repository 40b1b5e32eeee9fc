package dev.formacro.syntax;

import dev.formacro.diagnostic.Span;

/**
 * A comment in a macro.
 *
 * @param span where it is, without the line break that ends a line comment
 * @param text its source text, with the marks that open and close it
 */
public record Comment(Span span, String text) {}
