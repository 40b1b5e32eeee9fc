package dev.formacro.json;

import dev.formacro.text.Margins;
import dev.formacro.text.TextPieces;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes null, Boolean, numbers, CharSequence, Collection and Map as JSON. JSON has no NaN and no
 * infinity, so those become the strings that PHP prints: "NAN", "INF" and "-INF". Any other object,
 * or nesting past {@link JsonReader#MAX_DEPTH}, is an IllegalArgumentException.
 */
public final class JsonWriter {
  private static final int INLINE_ELEMENTS = 8;

  private static final int PIECE_CHARS = 1 << 13;

  private final Consumer<String> consumer;
  private final StringBuilder out = new StringBuilder();
  private final Margins margins = new Margins();
  private final boolean pretty;

  private JsonWriter(boolean pretty, Consumer<String> consumer) {
    this.pretty = pretty;
    this.consumer = consumer;
  }

  /** Returns one line without spaces. */
  public static String compact(@Nullable Object value) {
    TextPieces text = new TextPieces();
    compact(value, text);
    return text.toString();
  }

  /** Hands over the text of {@link #compact(Object)} piece by piece. */
  public static void compact(@Nullable Object value, Consumer<String> consumer) {
    new JsonWriter(false, consumer).write(value);
  }

  /**
   * Returns indented lines, with no line break at the end. Short flat lists stay on one line, and
   * so do deep values once the {@link Margins} are spent.
   */
  public static String pretty(@Nullable Object value) {
    TextPieces text = new TextPieces();
    pretty(value, text);
    return text.toString();
  }

  /** Hands over the text of {@link #pretty(Object)} piece by piece. */
  public static void pretty(@Nullable Object value, Consumer<String> consumer) {
    new JsonWriter(true, consumer).write(value);
  }

  /** Throws what writing a value would for its depth, so that no half of a text goes out. */
  public static void requireShallow(@Nullable Object value) {
    requireShallow(value, 0);
  }

  private static void requireShallow(@Nullable Object value, int depth) {
    if ((value instanceof Map<?, ?> map ? map.values() : value) instanceof Collection<?> members) {
      requireRoomBelow(depth);
      for (Object member : members) {
        requireShallow(member, depth + 1);
      }
    }
  }

  private static void requireRoomBelow(int depth) {
    if (depth == JsonReader.MAX_DEPTH) {
      throw new IllegalArgumentException("the values nest more than " + depth + " deep");
    }
  }

  private void write(@Nullable Object value) {
    value(value, 0);
    consumer.accept(out.toString());
  }

  private void handOverIfFull() {
    if (out.length() >= PIECE_CHARS) {
      consumer.accept(out.toString());
      out.setLength(0);
    }
  }

  private void value(@Nullable Object value, int depth) {
    handOverIfFull();
    if (value instanceof CharSequence text) {
      string(text.toString());
    } else if (value instanceof Double || value instanceof Float) {
      number(((Number) value).doubleValue());
    } else if (value == null || value instanceof Boolean || isExactNumber(value)) {
      out.append(value);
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
    requireRoomBelow(depth);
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
    requireRoomBelow(depth);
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
    if (pretty && margins.allows(depth)) {
      out.append('\n').append(margins.take(depth));
    }
  }

  private void string(String text) {
    out.append('"');
    for (int i = 0; i < text.length(); i++) {
      handOverIfFull();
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
