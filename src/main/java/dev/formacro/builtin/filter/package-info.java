/** What the filters of filter_var accept and change. They look at text alone. Internal. */
@NullMarked
package dev.formacro.builtin.filter;

import org.jspecify.annotations.NullMarked;
