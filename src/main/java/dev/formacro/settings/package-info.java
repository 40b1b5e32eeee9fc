/** Keeps rates and thresholds out of macros, as constants in a {@code .env} file. */
@NullMarked
package dev.formacro.settings;

import org.jspecify.annotations.NullMarked;
