/** Reads, runs and writes case files, without any test framework. */
@NullMarked
package dev.formacro.testing.cases;

import org.jspecify.annotations.NullMarked;
