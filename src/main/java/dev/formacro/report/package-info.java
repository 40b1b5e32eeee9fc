/** Results as plain maps and lists, in the shape that the command line and the browser give. */
@NullMarked
package dev.formacro.report;

import org.jspecify.annotations.NullMarked;
