package dev.formacro.settings;

import dev.formacro.diagnostic.Span;

/**
 * One {@code NAME=value} of a file.
 *
 * @param name the name
 * @param value the text, with escapes and references resolved
 * @param quotes how the value is written
 * @param written where the value is written, with its quotes
 * @param lines all of its lines, with a comment at the end and the last line break
 */
record Entry(String name, String value, Quotes quotes, Span written, Span lines) {}
