package dev.formacro.interpreter.runtime;

import dev.formacro.diagnostic.Source;
import dev.formacro.diagnostic.Span;
import org.jspecify.annotations.Nullable;

/**
 * A place in a source where something can go wrong.
 *
 * @param source the macro in which it lies, which need not be the one that is run
 * @param span the text to point at
 * @param builtin the function that is called there, whose name goes before its messages
 */
public record Site(Source source, Span span, @Nullable String builtin) {}
