/**
 * Elementary functions, rounded to the nearest double from about 70 bits. They rest on IEEE
 * arithmetic alone, so every platform gives the same bits, which Math and StrictMath do not promise
 * in a browser. Internal.
 */
@NullMarked
package dev.formacro.value.real;

import org.jspecify.annotations.NullMarked;
