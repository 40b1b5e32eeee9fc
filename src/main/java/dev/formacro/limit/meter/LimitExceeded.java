package dev.formacro.limit.meter;

import dev.formacro.diagnostic.CallSite;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.Limit;
import dev.formacro.diagnostic.MacroLimitException;
import dev.formacro.diagnostic.Source;
import dev.formacro.diagnostic.Span;
import java.util.List;

/** A limit was reached. Nothing that a macro can call may catch it. */
public final class LimitExceeded extends Abort {
  private static final long serialVersionUID = 1;

  private final Limit limit;
  private final long value;

  public LimitExceeded(Limit limit, long value) {
    this(limit, value, "");
  }

  /** The detail follows the usual message: " at order.lines". */
  public LimitExceeded(Limit limit, long value, String detail) {
    super(describe(limit, value) + detail, null);
    this.limit = limit;
    this.value = value;
  }

  public Limit limit() {
    return limit;
  }

  public long value() {
    return value;
  }

  /** Gives the failure its position, for the host. */
  public MacroLimitException at(Source source, Span span, List<CallSite> callStack) {
    Diagnostic diagnostic = Diagnostic.error("limit", String.valueOf(getMessage()), source, span);
    if (limit != Limit.INTERRUPT) {
      diagnostic = diagnostic.withSuggestion(advice(limit));
    }
    return new MacroLimitException(limit, value, diagnostic, callStack);
  }

  /** Tells a host how to raise a limit. */
  public static String advice(Limit limit) {
    return "the host can raise it with Limits." + setter(limit);
  }

  private static String describe(Limit limit, long value) {
    return switch (limit) {
      case STEPS -> "the macro went past the limit of " + value + " steps";
      case MEMORY -> "the macro went past the memory limit of " + value + " bytes";
      case CALL_DEPTH -> "the macro went past the call depth limit of " + value;
      case NESTING -> "the nesting is deeper than the limit of " + value;
      case SOURCE -> "the macro is longer than the source limit of " + value + " bytes";
      case OUTPUT -> "the macro went past the output limit of " + value + " bytes";
      case TIMEOUT -> "the macro went past the timeout of " + value + " ms";
      case INTERRUPT -> "the macro's thread was interrupted";
    };
  }

  private static String setter(Limit limit) {
    return switch (limit) {
      case STEPS -> "withSteps";
      case MEMORY -> "withMemory";
      case CALL_DEPTH -> "withCallDepth";
      case NESTING -> "withNesting";
      case SOURCE -> "withSource";
      case OUTPUT -> "withOutput";
      case TIMEOUT, INTERRUPT -> "withTimeout";
    };
  }
}
