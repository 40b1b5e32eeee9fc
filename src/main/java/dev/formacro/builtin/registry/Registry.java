package dev.formacro.builtin.registry;

import dev.formacro.text.Utf8;
import dev.formacro.value.Bytes;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The functions and constants that the macros of one engine may use.
 *
 * @param functions by name in lower case, in the order of their declaration
 * @param constants by name; the values are scalars or frozen arrays
 * @param weakFunctions those that give way to a macro's own of the same name, even behind a guard
 *     such as {@code function_exists}
 * @param weakConstants likewise
 */
public record Registry(
    Map<String, Builtin> functions,
    Map<String, Object> constants,
    Set<String> weakFunctions,
    Set<String> weakConstants) {
  public Registry {
    functions = Collections.unmodifiableMap(new LinkedHashMap<>(functions));
    constants = Collections.unmodifiableMap(new LinkedHashMap<>(constants));
    weakFunctions = Set.copyOf(weakFunctions);
    weakConstants = Set.copyOf(weakConstants);
  }

  /** Returns the value of a constant that no macro can define for itself, or null. */
  public @Nullable Object fixedConstant(String name) {
    return weakConstants.contains(name) ? null : constants.get(name);
  }

  /** Returns the key by which a function is looked up: its name as bytes, in lower case. */
  public static String key(String name) {
    return Bytes.lower(Utf8.encode(name));
  }
}
