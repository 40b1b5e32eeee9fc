package dev.formacro.syntax.shape;

import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Node;
import dev.formacro.syntax.parse.SourceBytes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The fields of a node to be. Each reader throws IllegalArgumentException at a misfit. */
final class Fields {
  private final String kind;
  private final Map<String, @Nullable Object> values;

  Fields(String kind, Map<String, @Nullable Object> values) {
    this.kind = kind;
    this.values = values;
  }

  Expression expression(String name) {
    return node(name, Expression.class);
  }

  <T extends Node> T node(String name, Class<T> type) {
    return as(type, values.get(name), name);
  }

  <T extends Node> @Nullable T optional(String name, Class<T> type) {
    return values.get(name) == null ? null : node(name, type);
  }

  <T extends Node> List<T> nodes(String name, Class<T> type) {
    List<T> nodes = new ArrayList<>();
    for (Object element : list(name)) {
      nodes.add(as(type, element, name));
    }
    return nodes;
  }

  <E extends Enum<E>> E choice(String name, E[] choices) {
    return among(choices, values.get(name), name);
  }

  <E extends Enum<E>> List<E> choices(String name, E[] choices) {
    List<E> chosen = new ArrayList<>();
    for (Object element : list(name)) {
      chosen.add(among(choices, element, name));
    }
    return chosen;
  }

  List<?> list(String name) {
    return as(List.class, values.get(name), name);
  }

  /** Reads a flag, which is false if it is missing. */
  boolean flag(String name) {
    return values.containsKey(name) && as(Boolean.class, values.get(name), name);
  }

  long integer(String name) {
    Object value = values.get(name);
    return value instanceof Integer small ? small.longValue() : as(Long.class, value, name);
  }

  int count(String name) {
    long value = integer(name);
    if (value < 0 || value > Integer.MAX_VALUE) {
      throw misfit(name, value);
    }
    return (int) value;
  }

  /** Reads a float, also one that JSON can hold only as text. */
  double real(String name) {
    Object value = values.get(name);
    return switch (value instanceof String text ? text : "") {
      case "INF" -> Double.POSITIVE_INFINITY;
      case "-INF" -> Double.NEGATIVE_INFINITY;
      case "NAN" -> Double.NaN;
      default -> as(Number.class, value, name).doubleValue();
    };
  }

  String text(String name) {
    return as(String.class, values.get(name), name);
  }

  /** Reads text that may be missing, and is then empty. */
  String textOrEmpty(String name) {
    return values.containsKey(name) ? text(name) : "";
  }

  /** Reads a field {@code text} as its UTF-8, or else a field of bytes. */
  String bytes(String name) {
    if (values.containsKey("text")) {
      return SourceBytes.of(text("text"));
    }
    String bytes = text(name);
    if (bytes.chars().anyMatch(c -> c > 0xFF)) {
      throw misfit(name, "a character above U+00FF");
    }
    return bytes;
  }

  private <E extends Enum<E>> E among(E[] choices, @Nullable Object value, String name) {
    for (E choice : choices) {
      if (choice.name().equals(String.valueOf(value))) {
        return choice;
      }
    }
    throw misfit(name, value);
  }

  private <T> T as(Class<T> type, @Nullable Object value, String name) {
    if (!type.isInstance(value)) {
      throw misfit(name, value);
    }
    return type.cast(value);
  }

  private IllegalArgumentException misfit(String name, @Nullable Object value) {
    String found =
        value == null
            ? "be missing"
            : "hold "
                + (value instanceof Node node
                    ? "a node of the kind " + Shape.of(node).kind()
                    : value instanceof List ? "a list" : value);
    return new IllegalArgumentException("'" + name + "' of " + kind + " cannot " + found);
  }
}
