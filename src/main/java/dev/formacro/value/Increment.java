package dev.formacro.value;

/** PHP's {@code ++} and {@code --}. */
public final class Increment {
  private Increment() {}

  /** Returns the value after a change by 1 or -1. */
  public static Object by(int change, Object value, Context context) {
    if (value instanceof Long number) {
      return Numbers.add(number, change);
    } else if (value instanceof Double number) {
      return number + change;
    } else if (value instanceof String text) {
      return ofText(change, text, context);
    } else if (value instanceof Shared) {
      throw new Fault(
          "cannot " + (change > 0 ? "increment " : "decrement ") + Describe.type(value));
    }
    return value == Null.NULL && change > 0 ? Long.valueOf(1) : value;
  }

  private static Object ofText(int change, String text, Context context) {
    if (text.isEmpty()) {
      return change > 0 ? "1" : Long.valueOf(-1);
    }
    Number number = NumericText.whole(text, context);
    if (number != null) {
      return by(change, number, context);
    }
    return change > 0 ? successor(text, context) : text;
  }

  /** Counts on like an odometer: "a9" gives "b0", and "Zz" gives "AAa". */
  private static String successor(String text, Context context) {
    context.allocateString(text.length() + 1L);
    context.scan(text.length());
    StringBuilder next = new StringBuilder(text);
    for (int i = text.length() - 1; i >= 0; i--) {
      char c = text.charAt(i);
      if (c != 'z' && c != 'Z' && c != '9') {
        boolean counts = Bytes.isLower(c) || Bytes.isUpper(c) || Bytes.isDigit(c);
        next.setCharAt(i, counts ? (char) (c + 1) : c);
        return next.toString();
      }
      next.setCharAt(i, c == 'z' ? 'a' : c == 'Z' ? 'A' : '0');
    }
    return next.insert(0, next.charAt(0) == '0' ? '1' : next.charAt(0)).toString();
  }
}
