package dev.formacro.edit;

import dev.formacro.diagnostic.Diagnostic;

/** An edit is refused. The message says why and, where there is a place, where. */
public final class EditException extends RuntimeException {
  private static final long serialVersionUID = 1;

  EditException(String reason) {
    super(reason);
  }

  EditException(String context, Diagnostic fault) {
    super(context + fault + "\n" + fault.excerpt());
  }
}
