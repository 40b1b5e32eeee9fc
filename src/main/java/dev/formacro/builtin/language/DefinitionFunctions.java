package dev.formacro.builtin.language;

import static dev.formacro.builtin.registry.Parameter.bool;
import static dev.formacro.builtin.registry.Parameter.mixed;
import static dev.formacro.builtin.registry.Parameter.string;

import dev.formacro.builtin.array.Elements;
import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.value.Ancestors;
import dev.formacro.value.Fault;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Shared;

/** Defining constants, and asking what is defined. */
public final class DefinitionFunctions {
  private DefinitionFunctions() {}

  public static void declare(Family family) {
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
        (env, name) -> env.hasConstant(name));
    family.add(
        "function_exists",
        "Tells whether the macro may call a function.",
        string("function"),
        (env, name) -> env.hasFunction(name));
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
    Object copy = withoutReferences(value, new Ancestors(env), env);
    boolean defined = env.define(name, copy);
    Shared.discard(copy);
    return defined;
  }

  /** Copies an array at every depth, so that no variable can change the constant later. */
  private static Object withoutReferences(Object value, Ancestors ancestors, Environment env) {
    if (!(value instanceof PhpArray array)) {
      return value;
    }
    if (!ancestors.enter(array)) {
      throw new Fault("$value cannot be an array that contains itself");
    }
    PhpArray copy = Elements.roomFor(array, env);
    for (int at = array.first(); at >= 0; at = array.next(at)) {
      copy.put(array.keyAt(at), withoutReferences(array.valueAt(at), ancestors, env), env);
    }
    ancestors.leave();
    return copy;
  }
}
