package dev.formacro.json;

import dev.formacro.diagnostic.Diagnostic;

/** A text is not the JSON that was expected. The message starts with the line and column. */
public final class JsonException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;

  JsonException(Diagnostic diagnostic) {
    super(diagnostic + "\n" + diagnostic.excerpt());
    this.diagnostic = diagnostic;
  }

  /** Returns the fault as data. */
  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
