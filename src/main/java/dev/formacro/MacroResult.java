package dev.formacro;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.interpreter.runtime.Outcome;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a run left behind. Any thread may read it.
 *
 * <p>What the macro made comes out as null, Boolean, Long, Double, String, List (for keys 0 to n-1)
 * or an ordered Map. What it left alone is the host's own object, not a copy: so read the result
 * before you change the values that went in.
 */
public final class MacroResult {
  private final Outcome outcome;

  MacroResult(Outcome outcome) {
    this.outcome = outcome;
  }

  /** Returns the value at a path such as {@code order.total.0}, or null if there is none. */
  @SuppressWarnings("exports")
  public @Nullable Object get(String path) {
    return outcome.get(path);
  }

  /** Returns all of {@code $values} as the macro left it, in a new map. */
  @SuppressWarnings("exports")
  public Map<String, @Nullable Object> values() {
    return outcome.values();
  }

  /** Returns what a top-level {@code return} gave, or null. */
  @SuppressWarnings("exports")
  public @Nullable Object returned() {
    return outcome.returned();
  }

  /** Returns what the macro printed. */
  public String output() {
    return outcome.output();
  }

  /** Returns what PHP would have warned of: the first 100, then only the first of each new kind. */
  public List<Diagnostic> warnings() {
    return outcome.warnings();
  }

  /** Returns the steps that the run spent, which are the same on every machine. */
  public long steps() {
    return outcome.steps();
  }

  @Override
  public String toString() {
    return "MacroResult[steps=" + steps() + ", warnings=" + warnings() + "]";
  }
}
