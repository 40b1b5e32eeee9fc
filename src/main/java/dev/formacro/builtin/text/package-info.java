/** The functions on text, with their algorithms and tables. Internal. */
@NullMarked
package dev.formacro.builtin.text;

import org.jspecify.annotations.NullMarked;
