/** JSON as json_encode and json_decode know it: on byte strings, and metered. Internal. */
@NullMarked
package dev.formacro.builtin.json;

import org.jspecify.annotations.NullMarked;
