package dev.formacro.builtin.registry;

import dev.formacro.text.Utf8;
import dev.formacro.value.Bytes;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The functions and constants that the macros of one engine may use.
 *
 * @param functions by name in lower case, in the order of their declaration
 * @param constants by name; the values are scalars or frozen arrays
 */
public record Registry(Map<String, Builtin> functions, Map<String, Object> constants) {
  public Registry {
    functions = Collections.unmodifiableMap(new LinkedHashMap<>(functions));
    constants = Collections.unmodifiableMap(new LinkedHashMap<>(constants));
  }

  /** Returns the key by which a function is looked up: its name as bytes, in lower case. */
  public static String key(String name) {
    return Bytes.lower(Utf8.encode(name));
  }
}
