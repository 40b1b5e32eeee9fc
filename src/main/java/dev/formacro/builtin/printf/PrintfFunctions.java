package dev.formacro.builtin.printf;

import static dev.formacro.builtin.registry.Parameter.array;
import static dev.formacro.builtin.registry.Parameter.mixed;
import static dev.formacro.builtin.registry.Parameter.string;

import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.value.PhpArray;
import java.util.ArrayList;
import java.util.List;

/** Filling values into a format string. */
public final class PrintfFunctions {
  private PrintfFunctions() {}

  public static void declare(Family family) {
    family.add(
        "sprintf",
        "Fills values into a format with fields such as `%s`, `%05d` and `%.2f`.",
        string("format"),
        mixed("values").variadic(),
        (env, format, values) -> Printf.format(format, values, env));
    family.add(
        "vsprintf",
        "As `sprintf`, with the values in an array.",
        string("format"),
        array("values"),
        PrintfFunctions::vsprintf);
    family.add(
        "printf",
        "Prints what `sprintf` gives, and returns its length.",
        string("format"),
        mixed("values").variadic(),
        PrintfFunctions::printf);
  }

  private static Object vsprintf(Environment env, String format, PhpArray array) {
    env.spend(array.size());
    List<Object> values = new ArrayList<>(array.size());
    for (int at = array.first(); at >= 0; at = array.next(at)) {
      values.add(array.valueAt(at));
    }
    return Printf.format(format, values, env);
  }

  private static Object printf(Environment env, String format, List<Object> values) {
    String text = Printf.format(format, values, env);
    env.echo(text);
    return text.length();
  }
}
