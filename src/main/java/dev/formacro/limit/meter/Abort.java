package dev.formacro.limit.meter;

import org.jspecify.annotations.Nullable;

/**
 * Ends a run from code that does not know where in the macro it is. The interpreter adds the
 * position and turns it into what the host sees, so it needs no Java stack trace.
 */
public abstract class Abort extends RuntimeException {
  private static final long serialVersionUID = 1;

  protected Abort(String message, @Nullable Throwable cause) {
    super(message, cause, false, false);
  }
}
