package dev.formacro.form.submission;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.limit.meter.Abort;

/** A macro left no result that can be trusted. The submission goes on without it. */
final class MacroFailure extends Abort {
  /** The price of making one. */
  static final int STEPS = 400;

  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;

  MacroFailure(Diagnostic diagnostic) {
    super(diagnostic.message(), null);
    this.diagnostic = diagnostic;
  }

  Diagnostic diagnostic() {
    return diagnostic;
  }
}
