/** From tree to tidy text. */
@NullMarked
package dev.formacro.syntax.print;

import org.jspecify.annotations.NullMarked;
