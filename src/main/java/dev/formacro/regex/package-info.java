/** The metered matcher for PHP's regular expressions. Internal. */
@NullMarked
package dev.formacro.regex;

import org.jspecify.annotations.NullMarked;
