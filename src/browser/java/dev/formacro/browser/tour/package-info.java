/** Calls the class library alike on the JVM and in JavaScript, for a test to compare. */
@NullMarked
package dev.formacro.browser.tour;

import org.jspecify.annotations.NullMarked;
