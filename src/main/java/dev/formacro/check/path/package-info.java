/** Paths into the form's values, and what a macro does at them. */
@NullMarked
package dev.formacro.check.path;

import org.jspecify.annotations.NullMarked;
