package dev.formacro.check;

import java.util.List;

/**
 * The fields that a macro may read, or may write, on any branch.
 *
 * @param paths in source order, each without a last {@code .0}: {@code person.age}. A path covers
 *     all that lies under it. A {@code *} stands for any key, as in {@code lines.*.price}, and
 *     alone for all of {@code $values}.
 * @param complete false if a computed key, or a use of {@code $values} as a whole, hides which
 *     fields a {@code *} stands for
 */
public record FieldSet(List<String> paths, boolean complete) {
  /** Copies the list. */
  public FieldSet {
    paths = List.copyOf(paths);
  }
}
