package dev.formacro.diagnostic;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The run failed where PHP would throw, on a value that cannot cross, or in a host's function. */
public final class MacroRuntimeException extends MacroException {
  private static final long serialVersionUID = 1;

  /** Reports a failed run. The cause is what the host's own code threw, if anything. */
  @SuppressWarnings("exports")
  public MacroRuntimeException(
      Diagnostic diagnostic, List<CallSite> callStack, @Nullable Throwable cause) {
    super(diagnostic, callStack, cause);
  }
}
