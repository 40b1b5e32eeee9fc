package dev.formacro.interpreter.runtime;

import dev.formacro.diagnostic.Span;
import org.jspecify.annotations.Nullable;

/**
 * A place in the source where something can go wrong.
 *
 * @param span the text to point at
 * @param builtin the function that is called there, whose name goes before its messages
 */
public record Site(Span span, @Nullable String builtin) {}
