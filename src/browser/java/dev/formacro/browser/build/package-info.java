/** Translates the engine to JavaScript. Runs on the JVM, while the project is built. */
@NullMarked
package dev.formacro.browser.build;

import org.jspecify.annotations.NullMarked;
