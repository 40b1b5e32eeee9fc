/** A form as its author gave it, read from a document or built in code. Internal. */
@NullMarked
package dev.formacro.form.definition;

import org.jspecify.annotations.NullMarked;
