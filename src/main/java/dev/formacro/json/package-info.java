/** Reads and writes JSON as plain Java values, without losing a digit. */
@NullMarked
package dev.formacro.json;

import org.jspecify.annotations.NullMarked;
