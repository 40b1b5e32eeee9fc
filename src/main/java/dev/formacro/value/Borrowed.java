package dev.formacro.value;

import dev.formacro.limit.meter.Budget;
import org.jspecify.annotations.Nullable;

/** A host's map or list behind a {@link PhpArray}, which reads it where it lies. */
public interface Borrowed {
  int size();

  /** Tells whether its keys are 0, 1, 2..., which are then the keys that it covers. */
  boolean isList();

  /** Tells whether {@link #read} can answer for a key, and a write to it leaves the order known. */
  boolean covers(Object key);

  /** Returns a covered key's value. */
  @Nullable Object read(Object key);

  /** Returns what {@link #copyInto} would put at a covered key. */
  @Nullable Object content(Object key);

  /**
   * Counts elements that are about to be copied out, and tells whether that is still cheaper than
   * loading. Each copy makes its {@link #content} anew, where a loaded array makes it once.
   */
  boolean lendsCheaply(int count);

  /** Puts every entry, in order, into an empty array. */
  void copyInto(PhpArray target);

  /** Returns the budget of the run that borrowed it. */
  Budget budget();
}
