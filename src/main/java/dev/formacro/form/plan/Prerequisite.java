package dev.formacro.form.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a computed field waits for: another one, or a run of them in two halves. Many share the same
 * runs, so that a thousand fields can wait for a thousand others with few links.
 */
public final class Prerequisite {
  private final @Nullable FieldNode field;
  private final List<Prerequisite> halves;

  Prerequisite(FieldNode field) {
    this.field = field;
    this.halves = List.of();
  }

  Prerequisite(Prerequisite first, Prerequisite second) {
    this.field = null;
    this.halves = List.of(first, second);
  }

  /** Returns the field, or null for a run. */
  public @Nullable FieldNode field() {
    return field;
  }

  public List<Prerequisite> halves() {
    return halves;
  }
}
