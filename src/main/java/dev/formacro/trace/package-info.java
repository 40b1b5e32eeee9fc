/** Why a macro gave its answer: the conditions that it tested and the values that it assigned. */
@NullMarked
package dev.formacro.trace;

import org.jspecify.annotations.NullMarked;
