package dev.formacro.optional;

/** An optional library is missing, or its version does not fit. */
public final class UnusableLibraryException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  private final String problem;
  private final String advice;

  UnusableLibraryException(String problem, String advice, Throwable cause) {
    super("this " + problem + "; " + advice, cause);
    this.problem = problem;
    this.advice = advice;
  }

  /** Returns the rest of a sentence that starts with the feature: "needs the optional ...". */
  public String problem() {
    return problem;
  }

  /** Returns what the host can do. */
  public String advice() {
    return advice;
  }
}
