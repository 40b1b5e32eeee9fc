package dev.formacro.json;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sees a text's values as they are read, and says what is kept. It may throw to end the reading.
 */
public interface JsonFilter {
  /**
   * Returns what is to stand in the place of a complete value. Members come before their holder,
   * and the root is not filtered.
   *
   * @param path the keys and indexes that lead to the value; valid during this call only
   */
  @Nullable Object value(List<Object> path, @Nullable Object value);

  /** Returns the key to keep, which must be equal to the one that was read. */
  default String key(String key) {
    return key;
  }

  /** Announces that so many characters are about to be copied to undo the escapes of a string. */
  default void beforeUnescaping(int length) {}
}
