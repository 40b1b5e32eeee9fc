package dev.formacro.interpreter.runtime;

import dev.formacro.builtin.registry.Builtin;
import dev.formacro.builtin.registry.Registry;
import dev.formacro.value.Bytes;
import dev.formacro.value.Closure;
import dev.formacro.value.Null;
import org.jspecify.annotations.Nullable;

/**
 * Finds functions and constants by name during a run: the macro's own first, then the registry's.
 */
final class Lookup {
  private Lookup() {}

  static @Nullable Closure function(String name, Run run) {
    String key = functionKey(name, run);
    MacroFunction own = ownFunction(key, run);
    if (own != null) {
      return new MacroClosure(own, run);
    }
    Builtin builtin = registry(run).functions().get(key);
    return builtin == null ? null : new BuiltinClosure(builtin, run);
  }

  static boolean hasFunction(String name, Run run) {
    String key = functionKey(name, run);
    boolean givesWay =
        registry(run).weakFunctions().contains(key) && run.program.ownNames.declares(key);
    return ownFunction(key, run) != null
        || (!givesWay && registry(run).functions().containsKey(key));
  }

  static @Nullable Object constant(String name, Run run) {
    Object fixed = fixedConstant(name, run);
    return fixed != null ? fixed : registry(run).constants().get(unqualified(name));
  }

  static boolean hasConstant(String name, Run run) {
    return (run.program.ownNames.mayDefine(unqualified(name))
            ? fixedConstant(name, run)
            : constant(name, run))
        != null;
  }

  /** Returns the value of a constant that cannot be defined again, or null. */
  static @Nullable Object fixedConstant(String name, Run run) {
    run.scan(name.length());
    String key = unqualified(name);
    RunState state = run.stateIfAny();
    Object value = state == null ? null : state.constants.get(key, run);
    value = value == null ? registry(run).fixedConstant(key) : value;
    if (value != null || key.length() > "false".length()) {
      return value;
    }
    return switch (Bytes.lower(key)) {
      case "true" -> true;
      case "false" -> false;
      case "null" -> Null.NULL;
      default -> null;
    };
  }

  private static String functionKey(String name, Run run) {
    run.spend(1 + name.length() / 4);
    return Bytes.lower(unqualified(name));
  }

  private static @Nullable MacroFunction ownFunction(String key, Run run) {
    MacroFunction hoisted = run.program.functions.get(key);
    RunState state = run.stateIfAny();
    return hoisted == null && state != null ? state.functions.get(key) : hoisted;
  }

  private static Registry registry(Run run) {
    return run.program.config.registry();
  }

  private static String unqualified(String name) {
    return name.startsWith("\\") ? name.substring(1) : name;
  }
}
