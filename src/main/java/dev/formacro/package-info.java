/**
 * The front door: compile a macro with a {@link dev.formacro.MacroEngine}, and run it on a form's
 * values.
 */
@NullMarked
package dev.formacro;

import org.jspecify.annotations.NullMarked;
