package dev.formacro.interpreter.runtime;

import dev.formacro.text.Utf8;
import dev.formacro.value.Describe;
import dev.formacro.value.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A mistake with a name, in the words that the compiler, a run and the checker share. Names are
 * given as bytes.
 */
public record NameError(String message, String advice) {
  public static NameError unknownFunction(String name, @Nullable String nearest) {
    return new NameError(
        "unknown function " + shown(name) + "()",
        nearest == null
            ? "a macro can call only its own functions and those that the host allows"
            : "did you mean " + shown(nearest) + "()?");
  }

  public static NameError duplicateFunction(String name) {
    return new NameError(
        "the function " + shown(name) + "() is declared twice", "rename or remove one of the two");
  }

  public static NameError undefinedConstant(String name, @Nullable String nearest) {
    return new NameError(
        "undefined constant " + Describe.quote(name),
        nearest == null
            ? "text needs quotes, and a variable needs a $"
            : "did you mean " + shown(nearest) + "?");
  }

  private static String shown(String name) {
    return Spelling.clip(Utf8.decode(name));
  }
}
