/** What the library's own tools need of a form, and hosts must not see. */
@NullMarked
package dev.formacro.form.inside;

import org.jspecify.annotations.NullMarked;
