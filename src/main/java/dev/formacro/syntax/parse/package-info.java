/** From text to tree: all that faces ANTLR, and the faults that need no more than the tree. */
@NullMarked
package dev.formacro.syntax.parse;

import org.jspecify.annotations.NullMarked;
