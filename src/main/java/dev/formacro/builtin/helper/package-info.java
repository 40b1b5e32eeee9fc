/** The form helpers, which PHP does not have. Internal. */
@NullMarked
package dev.formacro.builtin.helper;

import org.jspecify.annotations.NullMarked;
