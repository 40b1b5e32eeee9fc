package dev.formacro.builtin.language;

import static dev.formacro.builtin.registry.Parameter.integer;
import static dev.formacro.builtin.registry.Parameter.mixed;

import dev.formacro.builtin.registry.Body;
import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.builtin.registry.Parameter;
import dev.formacro.value.Convert;
import dev.formacro.value.Describe;
import dev.formacro.value.Null;
import dev.formacro.value.NumericText;
import dev.formacro.value.ObjectValue;
import dev.formacro.value.PhpArray;

/** Asking for a value's type, and converting it to another. */
public final class TypeFunctions {
  private TypeFunctions() {}

  public static void declare(Family family) {
    test(family, "is_int", "an int", (env, value) -> value instanceof Long);
    family.alias("is_integer", "is_int");
    test(family, "is_float", "a float", (env, value) -> value instanceof Double);
    test(family, "is_string", "a string", (env, value) -> value instanceof CharSequence);
    test(family, "is_bool", "true or false", (env, value) -> value instanceof Boolean);
    test(family, "is_array", "an array", (env, value) -> value instanceof PhpArray);
    test(family, "is_null", "null", (env, value) -> value == Null.NULL);
    test(
        family,
        "is_scalar",
        "a number, string or bool",
        (env, value) -> value instanceof CharSequence || Convert.isScalar(value));
    family.add(
        "is_numeric",
        "Tells whether a value is a number, or text that spells one.",
        mixed("value"),
        TypeFunctions::isNumeric);

    family.add(
        "intval",
        "Converts to an int. Text is read in a base, and for base 0 as its prefix says.",
        mixed("value"),
        integer("base").or(10L),
        (env, value, base) ->
            base != 10 && value instanceof String text
                ? IntegerInBase.leading(text, base, env)
                : Convert.toInt(value, env));
    family.add(
        "floatval",
        "Converts to a float.",
        mixed("value"),
        (env, value) -> Convert.toFloat(value, env));
    family.add(
        "strval",
        "Converts to a string.",
        mixed("value"),
        (env, value) -> Convert.toText(value, env));
    family.add(
        "boolval", "Converts to a bool.", mixed("value"), (env, value) -> Convert.toBool(value));
    family.add(
        "gettype",
        "Names a value's type in the old style: `integer`, `double`, `NULL`.",
        mixed("value"),
        (env, value) -> oldTypeName(value));
    family.add(
        "get_debug_type",
        "Names a value's type as declarations do: `int`, `float`, `null`.",
        mixed("value"),
        (env, value) -> Describe.type(value));
  }

  private static void test(Family family, String name, String kind, Body.Of1<Object> body) {
    family.add(name, "Tells whether a value is " + kind + ".", Parameter.unread("value"), body);
  }

  private static Object isNumeric(Environment env, Object value) {
    return value instanceof String text
        ? NumericText.whole(text, env) != null
        : value instanceof Number;
  }

  private static String oldTypeName(Object value) {
    if (value instanceof ObjectValue) {
      return "object";
    }
    String name = Describe.type(value);
    return switch (name) {
      case "int" -> "integer";
      case "float" -> "double";
      case "bool" -> "boolean";
      case "null" -> "NULL";

      default -> name;
    };
  }
}
