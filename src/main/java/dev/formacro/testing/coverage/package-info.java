/** Which lines and branches of macros the cases reach. */
@NullMarked
package dev.formacro.testing.coverage;

import org.jspecify.annotations.NullMarked;
