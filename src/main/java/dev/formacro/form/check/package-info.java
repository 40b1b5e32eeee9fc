/** Holds a form's macros against its fields, without running them. Internal. */
@NullMarked
package dev.formacro.form.check;

import org.jspecify.annotations.NullMarked;
