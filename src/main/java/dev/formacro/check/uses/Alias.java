package dev.formacro.check.uses;

import org.jspecify.annotations.Nullable;

/** A variable that stands for a part of {@code $values}, in the code that follows its binding. */
final class Alias {
  final String name;

  /** What it stands for, or null for {@code $values} itself. */
  final @Nullable AliasPath origin;

  /** Whether a write to it reaches {@code $values}. */
  final boolean writesThrough;

  /** Its content may also be used where it is not followed. */
  boolean leaks;

  /** It may have come to hold something else, so that uses through it say nothing. */
  boolean changes;

  Alias(String name, @Nullable AliasPath origin, boolean writesThrough) {
    this.name = name;
    this.origin = origin;
    this.writesThrough = writesThrough;
  }

  boolean isReliable() {
    return origin == null || (!changes && origin.alias().isReliable());
  }
}
