package dev.formacro.check.path;

import dev.formacro.syntax.Expression;
import java.util.List;
import java.util.StringJoiner;

/**
 * A place at which a macro touches {@code $values}.
 *
 * @param kind what it does there
 * @param fieldPath the way from {@code $values}. Through an alias such as {@code $line}, the first
 *     keys lie where the alias was bound, so uses may share a key.
 * @param node the very node of the tree that is used: {@code $line['price'][0]}
 */
public record FieldUse(Kind kind, FieldPath fieldPath, Expression node) {
  /** What a use does. All but {@code PROBE} reach everything under the path. */
  public enum Kind {
    READ,
    /** Asks only whether it is there or what keys it has, or gives it a name that is followed. */
    PROBE,
    /** Assigns or unsets. */
    WRITE,
    /** Reads and writes: {@code +=}, {@code ++}. */
    UPDATE,
    /** Hands out a reference, through which it may be read and written. */
    SHARE,
    /** Names it in {@code fail()}. */
    FAIL;

    public boolean reads() {
      return this != WRITE && this != FAIL;
    }

    public boolean writes() {
      return this == WRITE || this == UPDATE || this == SHARE;
    }
  }

  /** Copies out the keys. */
  public List<Key> keys() {
    return fieldPath.keys();
  }

  /** Returns the keys with dots between, without a last {@code [0]} or {@code []}. */
  public String path() {
    StringJoiner path = new StringJoiner(".").setEmptyValue("*");
    fieldPath.field().keys().forEach(key -> path.add(key.name()));
    return path.toString();
  }
}
