/** A shop's order form, computed live in the browser and again on the server. */
@NullMarked
package example.order;

import org.jspecify.annotations.NullMarked;
