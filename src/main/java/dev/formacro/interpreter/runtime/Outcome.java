package dev.formacro.interpreter.runtime;

import dev.formacro.binding.Export;
import dev.formacro.binding.FieldPaths;
import dev.formacro.binding.HostData;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.value.PhpArray;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a run that did not fail leaves behind. All of it is paid for, and reading changes nothing.
 */
public final class Outcome {
  /** An array, or the host's data with a few changes. */
  private final Object values;

  private final Map<String, ?> original;
  private final Object returned;
  private final String output;
  private final List<Diagnostic> warnings;
  private final long steps;

  Outcome(
      Object values,
      Map<String, ?> original,
      Object returned,
      String output,
      List<Diagnostic> warnings,
      long steps) {
    this.values = values;
    this.original = original;
    this.returned = returned;
    this.output = output;
    this.warnings = warnings;
    this.steps = steps;
  }

  /** Returns the field at a path such as {@code order.total.0}, or null. */
  public @Nullable Object get(String path) {
    return values instanceof HostData data
        ? data.field(path)
        : FieldPaths.get((PhpArray) values, original, path);
  }

  /** Returns the field at exactly these array keys, or null. No key with dots can stand in. */
  public @Nullable Object get(Object[] keys) {
    return FieldPaths.get(array(), original, keys);
  }

  /** Makes a new map of all values. */
  public Map<String, @Nullable Object> values() {
    return Export.toMap(array(), original);
  }

  private PhpArray array() {
    return values instanceof HostData data ? data.snapshot() : (PhpArray) values;
  }

  public @Nullable Object returned() {
    return Export.toJava(returned, null);
  }

  public String output() {
    return output;
  }

  public List<Diagnostic> warnings() {
    return warnings;
  }

  public long steps() {
    return steps;
  }
}
