/** A Spark job that recomputes stored submissions after their form has changed. */
@NullMarked
package example.recompute;

import org.jspecify.annotations.NullMarked;
