package dev.formacro.diagnostic;

/**
 * A call of one of the macro's own functions that was under way when a run failed.
 *
 * @param function the function's name, or {@code {closure}}
 * @param span the call
 * @param line the line of the call, from 1
 * @param column the column of the call, from 1
 */
public record CallSite(String function, Span span, int line, int column) {
  @Override
  public String toString() {
    return function + "(), called at " + line + ":" + column;
  }
}
