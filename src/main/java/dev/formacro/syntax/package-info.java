/** The immutable syntax tree of a macro, with its parser and its printer. */
@NullMarked
package dev.formacro.syntax;

import org.jspecify.annotations.NullMarked;
