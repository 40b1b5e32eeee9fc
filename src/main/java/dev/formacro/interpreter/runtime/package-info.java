/** A program, its runs and its functions, with the protocol that all nodes follow. Internal. */
@NullMarked
package dev.formacro.interpreter.runtime;

import org.jspecify.annotations.NullMarked;
