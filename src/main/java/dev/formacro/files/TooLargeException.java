package dev.formacro.files;

/**
 * An input is refused because it would not fit its share of the heap. The message says what to do.
 */
public final class TooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  TooLargeException(String reason) {
    super(reason);
  }
}
