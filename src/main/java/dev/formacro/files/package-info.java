/** The one place that reads and writes text files, in whatever encoding they were saved. */
@NullMarked
package dev.formacro.files;

import org.jspecify.annotations.NullMarked;
