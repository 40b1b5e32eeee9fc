/** sprintf and its relatives. Internal. */
@NullMarked
package dev.formacro.builtin.printf;

import org.jspecify.annotations.NullMarked;
