/** The algorithms behind the functions on text. Internal. */
@NullMarked
package dev.formacro.builtin.text;

import org.jspecify.annotations.NullMarked;
