package dev.formacro.value;

import dev.formacro.limit.meter.Budget;
import dev.formacro.text.Utf8;

/** Values as they appear in messages: short, on one line, and as Java text. */
public final class Describe {
  private static final int LONGEST_QUOTE = 40;

  private Describe() {}

  /** Returns the type's name as get_debug_type gives it. */
  public static String type(Object value) {
    if (value instanceof Long) {
      return "int";
    } else if (value instanceof Double) {
      return "float";
    } else if (value instanceof String) {
      return "string";
    } else if (value instanceof Boolean) {
      return "bool";
    } else if (value instanceof PhpArray) {
      return "array";
    }
    return value instanceof ObjectValue object ? object.className() : "null";
  }

  /** Returns the start of a byte string, in quotes. */
  public static String quote(String bytes) {
    int end = Math.min(bytes.length(), LONGEST_QUOTE);
    while (end < bytes.length()
        && end > LONGEST_QUOTE - 3
        && Utf8.isContinuation(bytes.charAt(end))) {
      end--;
    }
    String text = Utf8.decode(bytes.substring(0, end));
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '\n' -> quoted.append("\\n");
        case '\r' -> quoted.append("\\r");
        case '\t' -> quoted.append("\\t");
        default -> quoted.append(Character.isISOControl(c) ? '?' : c);
      }
    }
    return quoted.append(end < bytes.length() ? "...\"" : "\"").toString();
  }

  /** Returns a scalar as it would be written, and the type of anything else. */
  public static String value(Object value) {
    if (value instanceof String text) {
      return quote(text);
    }
    if (value instanceof Double number) {
      return FloatText.shortest(number);
    }
    return value instanceof Long || value instanceof Boolean ? value.toString() : type(value);
  }

  /** Pays for describing a value in a warning, which unlike an error may come again and again. */
  public static Object paid(Object value, Budget budget) {
    if (value instanceof Double number) {
      budget.spend(4L * FloatDigits.cost(number));
    }
    return value;
  }

  /** Returns a value with its type: {@code string "abc"}. */
  public static String typed(Object value) {
    return Convert.isScalar(value) ? type(value) + " " + value(value) : type(value);
  }
}
