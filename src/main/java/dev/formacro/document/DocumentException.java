package dev.formacro.document;

import dev.formacro.diagnostic.Diagnostic;

/** A text is not YAML or JSON that can be read. The message starts with the line and column. */
public final class DocumentException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Diagnostic diagnostic;

  DocumentException(Diagnostic diagnostic) {
    super(diagnostic + "\n" + diagnostic.excerpt());
    this.diagnostic = diagnostic;
  }

  /** Returns the fault, whose code is {@code json} or {@code yaml}. */
  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
