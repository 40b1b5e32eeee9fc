package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Run;
import dev.formacro.value.Ref;
import org.jspecify.annotations.Nullable;

/** What can be assigned to: a {@link Place} or a {@link ListTarget}. */
public abstract class Target {
  /**
   * Evaluates the keys that PHP evaluates before the assigned value. It comes first in each use.
   */
  void prepare(Run run, @Nullable Object[] frame) {}

  /** Assigns a content that the caller retains, and returns the value of the assignment. */
  abstract Object assign(Run run, @Nullable Object[] frame, Object content);

  /** Makes it share a reference that the caller retains. */
  abstract void bind(Run run, @Nullable Object[] frame, Ref ref);
}
