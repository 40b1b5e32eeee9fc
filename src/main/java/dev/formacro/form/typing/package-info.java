/** Reads numbers and dates as people type them. */
@NullMarked
package dev.formacro.form.typing;

import org.jspecify.annotations.NullMarked;
