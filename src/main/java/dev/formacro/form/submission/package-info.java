/** The stages that take a post through a plan. Internal. */
@NullMarked
package dev.formacro.form.submission;

import org.jspecify.annotations.NullMarked;
