/** var_dump, print_r and var_export. Internal. */
@NullMarked
package dev.formacro.builtin.dump;

import org.jspecify.annotations.NullMarked;
