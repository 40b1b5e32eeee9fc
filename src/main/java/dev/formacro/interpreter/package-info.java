/** The resolver, and the executable nodes that it makes of a syntax tree. Internal. */
@NullMarked
package dev.formacro.interpreter;

import org.jspecify.annotations.NullMarked;
