/** The limits that a host sets on a macro. */
@NullMarked
package dev.formacro.limit;

import org.jspecify.annotations.NullMarked;
