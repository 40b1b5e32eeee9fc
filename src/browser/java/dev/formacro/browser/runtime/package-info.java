/** Stands in for the parts of TeaVM's class library that answer differently from the JDK's. */
@NullMarked
package dev.formacro.browser.runtime;

import org.jspecify.annotations.NullMarked;
