/** Explanations and coverage: a second program, with observers among its nodes. Internal. */
@NullMarked
package dev.formacro.interpreter.observe;

import org.jspecify.annotations.NullMarked;
