package dev.formacro.diagnostic;

import java.util.List;

/** The macro does not compile: it is malformed, or it uses something outside the dialect. */
public final class MacroSyntaxException extends MacroException {
  private static final long serialVersionUID = 1;

  /** Reports a fault found while compiling. */
  public MacroSyntaxException(Diagnostic diagnostic) {
    super(diagnostic, List.of(), null);
  }
}
