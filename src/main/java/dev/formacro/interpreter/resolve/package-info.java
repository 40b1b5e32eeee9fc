/** Turns a syntax tree into a program of executable nodes. Internal. */
@NullMarked
package dev.formacro.interpreter.resolve;

import org.jspecify.annotations.NullMarked;
