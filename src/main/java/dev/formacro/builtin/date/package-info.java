/** The date functions, with PHP's calendar, zones, formats and phrases. Internal. */
@NullMarked
package dev.formacro.builtin.date;

import org.jspecify.annotations.NullMarked;
