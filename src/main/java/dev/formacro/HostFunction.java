package dev.formacro;

import dev.formacro.diagnostic.MacroRuntimeException;
import org.jspecify.annotations.Nullable;

/** A function that a host gives to its macros. Several threads may call it at once. */
@FunctionalInterface
public interface HostFunction {
  /**
   * Answers a call. The limits do not reach into this code: use {@link Arguments#spend} for costly
   * work.
   *
   * @return anything that {@code $values} may hold
   * @throws Exception to fail the run with a {@link MacroRuntimeException} that has it as its cause
   */
  @SuppressWarnings("exports")
  @Nullable Object call(Arguments arguments) throws Exception;
}
