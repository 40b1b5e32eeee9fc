package dev.formacro.browser;

import dev.formacro.json.JsonException;
import dev.formacro.json.JsonReader;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks arguments, which plain JavaScript can get wrong. Each throws IllegalArgumentException. */
final class Expect {
  private Expect() {}

  static String text(@Nullable Object value, String what) {
    if (value instanceof String text) {
      return text;
    }
    throw new IllegalArgumentException(what + " must be a string");
  }

  static long whole(@Nullable Object value, String what) {
    if (value instanceof Long number) {
      return number;
    }
    throw new IllegalArgumentException(what + " must be a whole number");
  }

  static int small(@Nullable Object value, String what) {
    long number = whole(value, what);
    if (number != (int) number) {
      throw new IllegalArgumentException(what + " is too large: " + number);
    }
    return (int) number;
  }

  /** Takes an object, or the JSON text of one. */
  @SuppressWarnings("unchecked") // FromScript makes no other kind of map.
  static Map<String, @Nullable Object> object(@Nullable Object value, String what) {
    if (value instanceof Map<?, ?> map) {
      return (Map<String, @Nullable Object>) map;
    } else if (value instanceof String json) {
      try {
        return JsonReader.readObject(json);
      } catch (JsonException malformed) {
        throw new IllegalArgumentException(what + ", at " + malformed.getMessage(), malformed);
      }
    }
    throw new IllegalArgumentException(what + " must be an object, or the JSON text of one");
  }
}
