/** Where in a macro something went wrong, and why: spans, diagnostics and exceptions. */
@NullMarked
package dev.formacro.diagnostic;

import org.jspecify.annotations.NullMarked;
