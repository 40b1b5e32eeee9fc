package dev.formacro.form.typing;

import dev.formacro.limit.meter.Abort;

/** A value does not fit its field. The message is for the person who fills in the form. */
public final class Unreadable extends Abort {
  private static final long serialVersionUID = 1;

  public Unreadable(String message) {
    super(message, null);
  }
}
