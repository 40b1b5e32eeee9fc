/**
 * The whitelist: the functions and constants that a macro may use, one file for each family.
 * Internal.
 */
@NullMarked
package dev.formacro.builtin;

import org.jspecify.annotations.NullMarked;
