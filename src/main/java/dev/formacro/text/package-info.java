/** UTF-8 and decimal numerals, which both the parser and running macros read. */
@NullMarked
package dev.formacro.text;

import org.jspecify.annotations.NullMarked;
