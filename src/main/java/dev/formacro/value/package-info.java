/**
 * PHP's values, conversions and operators. Internal. A value is a {@link dev.formacro.value.Null},
 * Boolean, Long, Double, String (of bytes, one in each char), {@link dev.formacro.value.PhpArray}
 * or {@link dev.formacro.value.Closure}; Java's null means that there is none.
 */
@NullMarked
package dev.formacro.value;

import org.jspecify.annotations.NullMarked;
