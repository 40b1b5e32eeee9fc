package dev.formacro.builtin.filter;

import dev.formacro.value.Context;
import dev.formacro.value.Describe;
import dev.formacro.value.Fault;
import dev.formacro.value.PhpArray;
import org.jspecify.annotations.Nullable;

/**
 * What one call of filter_var asks of its filter.
 *
 * @param flags the bits of {@link FilterFlag}
 * @param options the entry "options": an array of options by name, or a callback
 * @param context the run that pays
 */
public record FilterSettings(long flags, Object options, Context context) {
  public boolean has(FilterFlag flag) {
    return flag.isIn(flags);
  }

  public @Nullable Object option(String name) {
    return options instanceof PhpArray array ? array.get(name, context) : null;
  }

  /** Returns an option that must be one character, or a fallback if it is not given as a string. */
  int character(String name, int fallback) {
    if (!(option(name) instanceof String text)) {
      return fallback;
    }
    if (text.length() != 1) {
      throw new Fault(
          "the option '" + name + "' must be one character, but got " + Describe.quote(text));
    }
    return text.charAt(0);
  }
}
