/** The budget that one run spends. Internal. */
@NullMarked
package dev.formacro.limit.meter;

import org.jspecify.annotations.NullMarked;
