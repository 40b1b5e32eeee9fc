package dev.formacro.json;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes null, Boolean, numbers, CharSequence, Collection and Map as JSON. JSON has no NaN and no
 * infinity, so those become the strings that PHP prints: "NAN", "INF" and "-INF". Any other object,
 * or nesting past {@link JsonReader#MAX_DEPTH}, is an IllegalArgumentException.
 */
public final class JsonWriter {
  private static final int INLINE_ELEMENTS = 8;

  private final StringBuilder out = new StringBuilder();
  private final boolean pretty;

  private JsonWriter(boolean pretty) {
    this.pretty = pretty;
  }

  /** Returns one line without spaces. */
  public static String compact(@Nullable Object value) {
    return new JsonWriter(false).write(value);
  }

  /** Returns indented lines, with no line break at the end. Short flat lists stay on one line. */
  public static String pretty(@Nullable Object value) {
    return new JsonWriter(true).write(value);
  }

  private String write(@Nullable Object value) {
    value(value, 0);
    return out.toString();
  }

  private void value(@Nullable Object value, int depth) {
    if (value instanceof CharSequence text) {
      string(text.toString());
    } else if (value instanceof Double || value instanceof Float) {
      number(((Number) value).doubleValue());
    } else if (value == null || value instanceof Boolean || isExactNumber(value)) {
      out.append(value);
    } else if (depth == JsonReader.MAX_DEPTH) {
      throw new IllegalArgumentException("the values nest more than " + depth + " deep");
    } else if (value instanceof Map<?, ?> map) {
      object(map, depth);
    } else if (value instanceof Collection<?> elements) {
      array(elements, depth);
    } else {
      throw new IllegalArgumentException("JSON cannot hold a " + value.getClass().getName());
    }
  }

  private static boolean isExactNumber(Object value) {
    return value instanceof Long
        || value instanceof Integer
        || value instanceof Short
        || value instanceof Byte
        || value instanceof BigInteger
        || value instanceof BigDecimal;
  }

  private void number(double number) {
    if (Double.isFinite(number)) {
      out.append(JsonNumbers.format(number));
    } else {
      string(Double.isNaN(number) ? "NAN" : number > 0 ? "INF" : "-INF");
    }
  }

  private void object(Map<?, ?> map, int depth) {
    out.append('{');
    String separator = "";
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      out.append(separator);
      newLine(depth + 1);
      string(String.valueOf(entry.getKey()));
      out.append(pretty ? ": " : ":");
      value(entry.getValue(), depth + 1);
      separator = ",";
    }
    if (!map.isEmpty()) {
      newLine(depth);
    }
    out.append('}');
  }

  private void array(Collection<?> elements, int depth) {
    boolean inline = pretty && isShortAndFlat(elements);
    out.append('[');
    String separator = "";
    for (Object element : elements) {
      out.append(separator);
      if (!inline) {
        newLine(depth + 1);
      }
      value(element, depth + 1);
      separator = inline ? ", " : ",";
    }
    if (!inline) {
      newLine(depth);
    }
    out.append(']');
  }

  private static boolean isShortAndFlat(Collection<?> elements) {
    return elements.size() <= INLINE_ELEMENTS
        && elements.stream().noneMatch(e -> e instanceof Map || e instanceof Collection);
  }

  private void newLine(int depth) {
    if (pretty) {
      out.append('\n').append("  ".repeat(depth));
    }
  }

  private void string(String text) {
    out.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (i + 1 < text.length() && Character.isSurrogatePair(c, text.charAt(i + 1))) {
        out.append(c).append(text.charAt(++i));
      } else if (needsEscape(c)) {
        out.append(escape(c));
      } else {
        out.append(c);
      }
    }
    out.append('"');
  }

  /**
   * Covers more than JSON demands: whatever a terminal acts on, or a reader takes for a line end.
   */
  private static boolean needsEscape(char c) {
    return c == '"'
        || c == '\\'
        || c == '\u2028'
        || c == '\u2029'
        || Character.isISOControl(c)
        || Character.isSurrogate(c);
  }

  static String escape(char c) {
    int simple = "\"\\\b\f\n\r\t".indexOf(c);
    return simple >= 0
        ? "\\" + "\"\\bfnrt".charAt(simple)
        : "\\u" + Integer.toHexString(0x10000 | c).substring(1);
  }
}
