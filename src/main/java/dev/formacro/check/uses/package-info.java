/** Finds each place at which a macro touches the form's values. */
@NullMarked
package dev.formacro.check.uses;

import org.jspecify.annotations.NullMarked;
