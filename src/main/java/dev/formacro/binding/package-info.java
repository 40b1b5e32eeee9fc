/** The border between a host's Java objects and a macro's values. Internal. */
@NullMarked
package dev.formacro.binding;

import org.jspecify.annotations.NullMarked;
