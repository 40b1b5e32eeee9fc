/** The functions on numbers. Internal. */
@NullMarked
package dev.formacro.builtin.math;

import org.jspecify.annotations.NullMarked;
