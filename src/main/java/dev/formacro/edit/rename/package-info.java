/** Works out what a rename changes, in macros, forms, case files and values. */
@NullMarked
package dev.formacro.edit.rename;

import org.jspecify.annotations.NullMarked;
