/** Exact decimal numbers of any length, whose arithmetic pays the budget first. Internal. */
@NullMarked
package dev.formacro.builtin.decimal;

import org.jspecify.annotations.NullMarked;
