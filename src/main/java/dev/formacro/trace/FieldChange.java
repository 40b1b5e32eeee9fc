package dev.formacro.trace;

/**
 * The line that last changed a field.
 *
 * @param field its path, such as {@code total.0}; without a last {@code .0} if it was rejected
 * @param line from 1
 * @param value as a short text in the macro's notation; or the message of {@code fail()}
 * @param rejected whether it was set to false or named in {@code fail()}
 */
public record FieldChange(String field, int line, String value, boolean rejected) {
  /** Returns a sentence such as {@code total.0 is set to 90 on line 4}. */
  @Override
  public String toString() {
    return rejected
        ? field + " is rejected on line " + line + " with " + value
        : field + " is set to " + value + " on line " + line;
  }
}
