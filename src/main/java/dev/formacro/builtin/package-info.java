/** The whitelist. Each folder but {@code registry} holds families of functions. Internal. */
@NullMarked
package dev.formacro.builtin;

import org.jspecify.annotations.NullMarked;
