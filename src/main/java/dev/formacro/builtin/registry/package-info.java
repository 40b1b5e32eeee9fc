/** How a builtin is declared, called and looked up. It knows no family. Internal. */
@NullMarked
package dev.formacro.builtin.registry;

import org.jspecify.annotations.NullMarked;
