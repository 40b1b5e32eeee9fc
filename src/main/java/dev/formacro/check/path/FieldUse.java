package dev.formacro.check.path;

import dev.formacro.syntax.Expression;
import java.util.List;
import java.util.StringJoiner;

/**
 * A place at which a macro touches {@code $values}.
 *
 * @param kind what it does there
 * @param keys the way from {@code $values}. Through an alias such as {@code $line}, the first keys
 *     lie where the alias was bound, so uses may share a key.
 * @param node the very node of the tree that is used: {@code $line['price'][0]}
 */
public record FieldUse(Kind kind, List<Key> keys, Expression node) {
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

  public FieldUse {
    keys = List.copyOf(keys);
  }

  /** Returns the keys with dots between, without a last {@code [0]} or {@code []}. */
  public String path() {
    int count = keys.size();
    if (count > 1) {
      Key last = keys.get(count - 1);
      count -= last.kind() == Key.Kind.APPENDED || last.name().equals("0") ? 1 : 0;
    }
    StringJoiner path = new StringJoiner(".").setEmptyValue("*");
    for (Key key : keys.subList(0, count)) {
      path.add(key.name());
    }
    return path.toString();
  }

  /** Tells whether the source alone says which fields it touches. */
  public boolean isExact() {
    return !keys.isEmpty()
        && keys.get(0).isLiteral()
        && keys.stream().noneMatch(key -> key.kind() == Key.Kind.COMPUTED);
  }
}
