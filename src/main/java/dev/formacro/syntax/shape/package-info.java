/** Any node as a kind with named fields: what the dump, the JSON form and replacing share. */
@NullMarked
package dev.formacro.syntax.shape;

import org.jspecify.annotations.NullMarked;
