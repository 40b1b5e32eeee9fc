/** The preg functions. Internal. */
@NullMarked
package dev.formacro.builtin.pattern;

import org.jspecify.annotations.NullMarked;
