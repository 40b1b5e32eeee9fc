package dev.formacro.diagnostic;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Any failure of a macro. The message has the position, the reason, the source line with a caret
 * and the macro's call stack; a serialized copy keeps that message alone.
 */
public abstract sealed class MacroException extends RuntimeException
    permits MacroSyntaxException, MacroRuntimeException, MacroLimitException {
  private static final long serialVersionUID = 1;
  private static final int CALLS_SHOWN = 5;

  private final transient Diagnostic diagnostic;
  private final transient List<CallSite> callStack;

  MacroException(Diagnostic diagnostic, List<CallSite> callStack, @Nullable Throwable cause) {
    super(describe(diagnostic, callStack), cause);
    this.diagnostic = diagnostic;
    this.callStack = List.copyOf(callStack);
  }

  /** Returns the failure as data. */
  public Diagnostic diagnostic() {
    return diagnostic;
  }

  /** Returns the line of the failure, from 1. */
  public int line() {
    return diagnostic.line();
  }

  /** Returns the column of the failure, from 1. */
  public int column() {
    return diagnostic.column();
  }

  /** Returns the source line with a caret under the failure. */
  public String excerpt() {
    return diagnostic.excerpt();
  }

  /** Returns the calls of the macro's own functions that were under way, innermost first. */
  public List<CallSite> callStack() {
    return callStack;
  }

  private static String describe(Diagnostic diagnostic, List<CallSite> callStack) {
    StringBuilder text =
        new StringBuilder().append(diagnostic).append('\n').append(diagnostic.excerpt());
    for (CallSite call : callStack.subList(0, Math.min(CALLS_SHOWN, callStack.size()))) {
      text.append("\n  in ").append(call);
    }
    if (callStack.size() > CALLS_SHOWN) {
      text.append("\n  and ").append(callStack.size() - CALLS_SHOWN).append(" more");
    }
    return text.toString();
  }
}
