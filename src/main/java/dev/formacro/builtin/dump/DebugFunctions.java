package dev.formacro.builtin.dump;

import static dev.formacro.builtin.registry.Parameter.bool;
import static dev.formacro.builtin.registry.Parameter.mixed;

import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.value.Null;
import java.util.List;

/** Showing what a value holds. */
public final class DebugFunctions {
  private DebugFunctions() {}

  public static void declare(Family family) {
    family.add(
        "var_dump",
        "Prints values with their types.",
        mixed("value"),
        mixed("values").variadic(),
        DebugFunctions::varDump);
    family.add(
        "print_r",
        "Prints a value in a form that is easy to read, or returns that text.",
        mixed("value"),
        bool("return").or(false),
        (env, value, asText) -> deliver(env, new PrintR(env).of(value), asText, true));
    family.add(
        "var_export",
        "Prints a value as PHP code, or returns that text.",
        mixed("value"),
        bool("return").or(false),
        (env, value, asText) -> deliver(env, new VarExport(env).of(value), asText, Null.NULL));
  }

  private static Object varDump(Environment env, Object first, List<Object> rest) {
    env.echo(new VarDump(env).of(first));
    for (Object value : rest) {
      env.echo(new VarDump(env).of(value));
    }
    return Null.NULL;
  }

  private static Object deliver(
      Environment env, String text, boolean asText, Object resultOfPrinting) {
    if (asText) {
      return text;
    }
    env.echo(text);
    return resultOfPrinting;
  }
}
