/** The executable nodes: one class for each statement and operation. Internal. */
@NullMarked
package dev.formacro.interpreter.node;

import org.jspecify.annotations.NullMarked;
