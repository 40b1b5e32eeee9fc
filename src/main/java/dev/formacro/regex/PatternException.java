package dev.formacro.regex;

/** A pattern cannot be used, because PHP rejects it or because it needs a feature that we lack. */
public final class PatternException extends Exception {
  private static final long serialVersionUID = 1;

  private final String reason;
  private final boolean unsupported;

  private PatternException(String reason, boolean unsupported) {
    super(reason, null, false, false);
    this.reason = reason;
    this.unsupported = unsupported;
  }

  /** A fault in the delimiters or the flags. */
  static PatternException rejected(String reason) {
    return new PatternException(reason, false);
  }

  /** A fault between the delimiters. */
  static PatternException malformed(String reason, int offset) {
    return rejected("Compilation failed: " + reason + " at offset " + offset);
  }

  static PatternException unsupported(String feature, int offset) {
    return new PatternException(
        "the pattern uses " + feature + " at offset " + offset + ", which is not supported", true);
  }

  /** Returns what is wrong, as a byte string. If PHP rejects the pattern, this is its warning. */
  public String reason() {
    return reason;
  }

  /** Tells whether PHP knows the feature, so that giving PHP's failure would be a wrong answer. */
  public boolean isUnsupported() {
    return unsupported;
  }
}
