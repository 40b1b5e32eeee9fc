/** The functions on arrays. Internal. */
@NullMarked
package dev.formacro.builtin.array;

import org.jspecify.annotations.NullMarked;
