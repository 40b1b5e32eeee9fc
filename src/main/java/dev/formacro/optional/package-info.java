/** Reaches the libraries that a host need not have, or says why they cannot be reached. */
@NullMarked
package dev.formacro.optional;

import org.jspecify.annotations.NullMarked;
