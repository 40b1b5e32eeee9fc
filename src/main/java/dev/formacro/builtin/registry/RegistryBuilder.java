package dev.formacro.builtin.registry;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects a {@link Registry}. A later entry replaces an earlier one with its name. */
public final class RegistryBuilder {
  private final Map<String, Builtin> functions = new LinkedHashMap<>();
  private final Map<String, Object> constants = new LinkedHashMap<>();
  private final Set<String> weakFunctions = new HashSet<>();
  private final Set<String> weakConstants = new HashSet<>();

  public RegistryBuilder() {}

  public RegistryBuilder(Registry start) {
    functions.putAll(start.functions());
    constants.putAll(start.constants());
    weakFunctions.addAll(start.weakFunctions());
    weakConstants.addAll(start.weakConstants());
  }

  public void add(Builtin function, boolean weak) {
    functions.put(function.name(), function);
    mark(weakFunctions, function.name(), weak);
  }

  public void constant(String name, Object value, boolean weak) {
    constants.put(name, value);
    mark(weakConstants, name, weak);
  }

  public @Nullable Builtin function(String key) {
    return functions.get(key);
  }

  /** Returns the functions' keys. Removing one removes its function. */
  public Set<String> functionKeys() {
    return functions.keySet();
  }

  public Registry build() {
    return new Registry(functions, constants, weakFunctions, weakConstants);
  }

  private static void mark(Set<String> weakNames, String name, boolean weak) {
    if (weak) {
      weakNames.add(name);
    } else {
      weakNames.remove(name);
    }
  }
}
