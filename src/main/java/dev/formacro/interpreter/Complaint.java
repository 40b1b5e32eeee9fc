package dev.formacro.interpreter;

import dev.formacro.value.Describe;
import dev.formacro.value.Spelling;
import dev.formacro.value.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * A mistake with a name, in the words that the compiler, a run and the checker share. Names are
 * given as bytes.
 */
public record Complaint(String message, String advice) {
  public static Complaint unknownFunction(String name, @Nullable String nearest) {
    return new Complaint(
        "unknown function " + shown(name) + "()",
        nearest == null
            ? "a macro can call only its own functions and those that the host allows"
            : "did you mean " + shown(nearest) + "()?");
  }

  public static Complaint duplicateFunction(String name) {
    return new Complaint(
        "the function " + shown(name) + "() is declared twice", "rename or remove one of the two");
  }

  public static Complaint undefinedConstant(String name, @Nullable String nearest) {
    return new Complaint(
        "undefined constant " + Describe.quote(name),
        nearest == null
            ? "text needs quotes, and a variable needs a $"
            : "did you mean " + shown(nearest) + "?");
  }

  private static String shown(String name) {
    return Spelling.clip(Utf8.decode(name));
  }
}
