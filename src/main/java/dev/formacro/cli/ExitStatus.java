package dev.formacro.cli;

/** What the process tells its caller. */
final class ExitStatus {
  static final int FINE = 0;

  /** The macro, the values or a test failed. */
  static final int FAILED = 1;

  /** The call was wrong, or a file could not be read or written. */
  static final int WRONG_CALL = 2;

  private ExitStatus() {}
}
