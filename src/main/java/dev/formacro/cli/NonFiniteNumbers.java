package dev.formacro.cli;

import dev.formacro.json.JsonWriter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds NAN and INF in a result, where JSON can show them only as text. */
final class NonFiniteNumbers {
  private NonFiniteNumbers() {}

  /** Returns a warning that names the first such number's place. */
  static Optional<String> warning(@Nullable Object report) {
    return Optional.ofNullable(find(report))
        .map(path -> JsonWriter.compact(path.isEmpty() ? path : path.substring(1)))
        .map(path -> "formacro: warning: JSON has no NAN or INF, so " + path + " is shown as text");
  }

  /** Returns the path with a dot before each key, or null. */
  private static @Nullable String find(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        String rest = find(entry.getValue());
        if (rest != null) {
          return "." + entry.getKey() + rest;
        }
      }
    } else if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        String rest = find(list.get(i));
        if (rest != null) {
          return "." + i + rest;
        }
      }
    }
    return value instanceof Double number && !Double.isFinite(number) ? "" : null;
  }
}
