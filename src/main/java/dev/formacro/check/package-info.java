/** What can be known of a macro without running it. */
@NullMarked
package dev.formacro.check;

import org.jspecify.annotations.NullMarked;
