/** Changing and generating macros. */
@NullMarked
package dev.formacro.edit;

import org.jspecify.annotations.NullMarked;
