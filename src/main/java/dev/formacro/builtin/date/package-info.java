/** PHP's calendar, time zones, date formats and the reading of dates from text. */
@NullMarked
package dev.formacro.builtin.date;

import org.jspecify.annotations.NullMarked;
