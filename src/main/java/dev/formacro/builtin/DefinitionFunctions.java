package dev.formacro.builtin;

import static dev.formacro.builtin.Parameter.bool;
import static dev.formacro.builtin.Parameter.mixed;
import static dev.formacro.builtin.Parameter.string;

import dev.formacro.value.Fault;

/** Defining constants, asking what is defined, and the constants of the language itself. */
final class DefinitionFunctions {
  private DefinitionFunctions() {}

  static void declare(Family family) {
    family.add(
        "define",
        "Defines a constant for the rest of the run.",
        string("constant_name"),
        mixed("value"),
        bool("case_insensitive").or(false),
        DefinitionFunctions::define);
    family.add(
        "defined",
        "Tells whether a constant exists.",
        string("constant_name"),
        (env, name) -> env.constant(name) != null);
    family.add(
        "function_exists",
        "Tells whether the macro may call a function.",
        string("function"),
        (env, name) -> env.function(name) != null);

    family.constant("PHP_EOL", "\n");
    family.constant("PHP_INT_MAX", Long.MAX_VALUE);
    family.constant("PHP_INT_MIN", Long.MIN_VALUE);
    family.constant("PHP_INT_SIZE", Long.BYTES);
    family.constant("PHP_FLOAT_DIG", 15);
    family.constant("PHP_FLOAT_EPSILON", Math.ulp(1.0));
    family.constant("PHP_FLOAT_MAX", Double.MAX_VALUE);
    family.constant("PHP_FLOAT_MIN", Double.MIN_NORMAL);
    family.constant("PHP_MAJOR_VERSION", 8);
    family.constant("PHP_MINOR_VERSION", 2);
    family.constant("NAN", Double.NaN);
    family.constant("INF", Double.POSITIVE_INFINITY);
  }

  private static Object define(
      Environment env, String name, Object value, boolean caseInsensitive) {
    env.scan(name.length());
    if (name.contains("::")) {
      throw new Fault("$constant_name cannot name a class constant");
    }
    if (caseInsensitive) {
      env.warn("$case_insensitive is ignored: the names of constants are case-sensitive");
    }
    return env.define(name, value);
  }
}
