package dev.formacro.value;

import dev.formacro.limit.meter.Abort;
import org.jspecify.annotations.Nullable;

/**
 * An error where PHP would throw. The interpreter adds the position and, within a builtin, the
 * function's name. The message is Java text: quote a macro's bytes with {@link Describe}.
 */
public final class Fault extends Abort {
  private static final long serialVersionUID = 1;

  public Fault(String message) {
    this(message, null);
  }

  public Fault(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
