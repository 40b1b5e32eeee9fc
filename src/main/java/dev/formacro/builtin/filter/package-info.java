/** filter_var, and what its filters accept and change. Internal. */
@NullMarked
package dev.formacro.builtin.filter;

import org.jspecify.annotations.NullMarked;
