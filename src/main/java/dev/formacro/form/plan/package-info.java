/** A definition that is checked, compiled and put in order. Internal. */
@NullMarked
package dev.formacro.form.plan;

import org.jspecify.annotations.NullMarked;
