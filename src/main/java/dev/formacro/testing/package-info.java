/** Tests for macros and forms: case files in JUnit, and assertions for AssertJ. */
@NullMarked
package dev.formacro.testing;

import org.jspecify.annotations.NullMarked;
