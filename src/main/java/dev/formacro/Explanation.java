package dev.formacro;

import dev.formacro.diagnostic.MacroException;
import dev.formacro.trace.Trace;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A run with its trace. It has either a result or a failure. */
public final class Explanation {
  private final @Nullable MacroResult result;
  private final @Nullable MacroException failure;
  private final Trace trace;

  Explanation(@Nullable MacroResult result, @Nullable MacroException failure, Trace trace) {
    this.result = result;
    this.failure = failure;
    this.trace = trace;
  }

  /** Returns what {@link Macro#run} would have returned. */
  public Optional<MacroResult> result() {
    return Optional.ofNullable(result);
  }

  /** Returns what {@link Macro#run} would have thrown. */
  public Optional<MacroException> failure() {
    return Optional.ofNullable(failure);
  }

  /** Returns what the macro did, up to its end or its failure. */
  public Trace trace() {
    return trace;
  }

  /** Returns the trace as text beside the source, and then the failure, if any. */
  @Override
  public String toString() {
    return trace + (failure == null ? "" : failure.getMessage() + "\n");
  }
}
