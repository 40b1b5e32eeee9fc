/** Follows values through a whole macro, to find the computed fields that it may read. */
@NullMarked
package dev.formacro.check.flow;

import org.jspecify.annotations.NullMarked;
