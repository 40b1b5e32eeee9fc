/** Whole forms: typed fields, rules and computed fields, run under one budget. */
@NullMarked
package dev.formacro.form;

import org.jspecify.annotations.NullMarked;
