package dev.formacro.interpreter.runtime;

import dev.formacro.limit.meter.Abort;
import dev.formacro.value.Convert;

/** {@code exit} and {@code die}, which may stand inside any expression or callback. */
public final class Exit extends Abort {
  private static final long serialVersionUID = 1;

  private Exit() {
    super("exit", null);
  }

  /** Prints a value unless it is a whole number, and ends the run as a success. */
  public static Object with(Object value, Run run) {
    if (!(value instanceof Long)) {
      run.echo(Convert.toText(value, run));
    }
    throw new Exit();
  }
}
