/** The functions on types, constants and other functions. Internal. */
@NullMarked
package dev.formacro.builtin.language;

import org.jspecify.annotations.NullMarked;
