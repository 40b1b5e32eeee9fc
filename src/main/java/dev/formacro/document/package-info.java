/** Reads YAML and JSON into a tree that knows where each part is written. */
@NullMarked
package dev.formacro.document;

import org.jspecify.annotations.NullMarked;
