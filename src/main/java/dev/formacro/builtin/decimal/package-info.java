/** The bcmath functions, and the exact decimals behind them. Internal. */
@NullMarked
package dev.formacro.builtin.decimal;

import org.jspecify.annotations.NullMarked;
