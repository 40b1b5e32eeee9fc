/** Formacro beside the engines that a host would pick instead, and how it scales. */
@NullMarked
package benchmarks;

import org.jspecify.annotations.NullMarked;
