/** The way into the public classes, for this library's own packages. */
@NullMarked
package dev.formacro.internal;

import org.jspecify.annotations.NullMarked;
