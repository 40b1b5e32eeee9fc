package dev.formacro.check.path;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The keys that lead from {@code $values} to a place. A path shares all but its last key with the
 * one that it extends, so a use through an alias costs the same however long the alias is. Paths
 * compare by identity; {@link PathFold} works out something for many of them.
 */
public final class FieldPath {
  /** {@code $values} itself. */
  public static final FieldPath EMPTY = new FieldPath(null, null);

  private final @Nullable FieldPath parent;
  private final @Nullable Key last;
  private final int length;
  private final boolean exact;

  private FieldPath(@Nullable FieldPath parent, @Nullable Key last) {
    this.parent = parent;
    this.last = last;
    this.length = parent == null ? 0 : parent.length + 1;
    this.exact =
        parent != null
            && last != null
            && (length == 1 ? last.isLiteral() : parent.exact && last.kind() != Key.Kind.COMPUTED);
  }

  public FieldPath then(Key key) {
    return new FieldPath(this, key);
  }

  public boolean isEmpty() {
    return length == 0;
  }

  public int length() {
    return length;
  }

  /** Returns all but the last key of a path that is not empty. */
  public FieldPath parent() {
    return Objects.requireNonNull(parent);
  }

  /** Returns the last key of a path that is not empty. */
  public Key last() {
    return Objects.requireNonNull(last);
  }

  /** Tells whether the source alone says which fields it leads to. */
  public boolean isExact() {
    return exact;
  }

  /** Returns it without a last {@code [0]} or {@code []}, which is no part of a field's name. */
  public FieldPath field() {
    boolean endsInIndex =
        length > 1 && (last().kind() == Key.Kind.APPENDED || last().name().equals("0"));
    return endsInIndex ? parent() : this;
  }

  /** Copies out the keys, first to last. */
  public List<Key> keys() {
    List<Key> keys = new ArrayList<>(length);
    for (FieldPath path = this; !path.isEmpty(); path = path.parent()) {
      keys.add(path.last());
    }
    Collections.reverse(keys);
    return keys;
  }
}
