/** Finds a macro's mistakes without running it, and stays silent when in doubt. */
@NullMarked
package dev.formacro.check.mistakes;

import org.jspecify.annotations.NullMarked;
