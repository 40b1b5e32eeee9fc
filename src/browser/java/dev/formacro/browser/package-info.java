/** The entry point of the JavaScript build. The module in src/web/library gives it its types. */
@NullMarked
package dev.formacro.browser;

import org.jspecify.annotations.NullMarked;
