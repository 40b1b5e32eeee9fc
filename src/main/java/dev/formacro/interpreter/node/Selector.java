package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.value.Shared;
import org.jspecify.annotations.Nullable;

/** What a {@code switch} or a {@code match} looks at. PHP holds all but a variable to the end. */
public record Selector(Expr expr, boolean isVariable) {
  /** Takes its retained value once a case is chosen, and returns what is still to be released. */
  @Nullable Object afterChoice(Object value) {
    if (isVariable) {
      Shared.release(value);
      return null;
    }
    return value;
  }
}
