package dev.formacro.diagnostic;

import java.util.List;

/** The macro reached a limit. The message says which, its value, and how to raise it. */
public final class MacroLimitException extends MacroException {
  private static final long serialVersionUID = 1;

  private final Limit limit;
  private final long value;

  /** Reports a limit that was reached. */
  public MacroLimitException(
      Limit limit, long value, Diagnostic diagnostic, List<CallSite> callStack) {
    super(diagnostic, callStack, null);
    this.limit = limit;
    this.value = value;
  }

  /** Returns the limit that was reached. */
  public Limit limit() {
    return limit;
  }

  /** Returns the value that the limit had. */
  public long value() {
    return value;
  }
}
