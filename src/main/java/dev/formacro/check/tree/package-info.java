/** What the analyses of fields and of mistakes both ask of a syntax tree. */
@NullMarked
package dev.formacro.check.tree;

import org.jspecify.annotations.NullMarked;
