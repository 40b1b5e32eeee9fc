package dev.formacro.syntax;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A node that a walk has reached, with the way back to the root. */
public final class Cursor {
  private final Node node;
  private final @Nullable Cursor parent;

  Cursor(Node node, @Nullable Cursor parent) {
    this.node = node;
    this.parent = parent;
  }

  /** Returns the node. */
  public Node node() {
    return node;
  }

  /** Returns the cursor of the node above, which the root of the walk lacks. */
  public Optional<Cursor> parent() {
    return Optional.ofNullable(parent);
  }

  /** Returns the nearest node of a type above this one. */
  public <T extends Node> Optional<T> enclosing(Class<T> type) {
    Cursor above = parent;
    while (above != null && !type.isInstance(above.node)) {
      above = above.parent;
    }
    return above == null ? Optional.empty() : Optional.of(type.cast(above.node));
  }
}
