package dev.formacro.value;

/** PHP's comparisons. Each pays for the text and elements that it walks. */
public final class Compare {
  /** What PHP answers when neither side is smaller, yet they are not equal. */
  private static final int UNORDERED = 1;

  private Compare() {}

  /** {@code ==} */
  public static boolean equal(Object a, Object b, Context context) {
    if (a instanceof String x && b instanceof String y && (startsAsWord(x) || startsAsWord(y))) {
      return sameBytes(x, y, context);
    }
    return order(a, b, context, 0) == 0;
  }

  /** {@code ===} */
  public static boolean identical(Object a, Object b, Context context) {
    return identical(a, b, context, 0);
  }

  /** {@code <=>}. As in PHP, {@code a > b} must be asked as {@code order(b, a) < 0}. */
  public static int order(Object a, Object b, Context context) {
    return order(a, b, context, 0);
  }

  /** Orders byte strings as strcmp does, with -1, 0 or 1. */
  public static int bytes(String a, String b, Context context) {
    context.scan(Math.min(a.length(), b.length()));
    return Integer.signum(a.compareTo(b));
  }

  /** Orders floats, where NAN is unordered. */
  public static int floats(double a, double b) {
    return a < b ? -1 : a == b ? 0 : UNORDERED;
  }

  @SuppressWarnings("ReferenceEquality") // PHP takes an array for itself, even if it holds NAN.
  private static boolean identical(Object a, Object b, Context context, int depth) {
    if (a instanceof String x) {
      return b instanceof String y && sameBytes(x, y, context);
    } else if (a instanceof Long x) {
      return b instanceof Long y && x.longValue() == y;
    } else if (a instanceof Double x) {
      return b instanceof Double y && x.doubleValue() == y;
    } else if (a instanceof Boolean x) {
      return b instanceof Boolean y && x.booleanValue() == y;
    }
    return a == b
        || (a instanceof PhpArray x
            && b instanceof PhpArray y
            && identicalArrays(x, y, context, depth + 1));
  }

  private static boolean identicalArrays(PhpArray a, PhpArray b, Context context, int depth) {
    context.descend(depth);
    if (a.size() != b.size()) {
      return false;
    }
    for (int i = a.first(), j = b.first(); i >= 0; i = a.next(i), j = b.next(j)) {
      context.spend(1);
      if (!identical(a.keyAt(i), b.keyAt(j), context, depth)
          || !identical(a.valueAt(i), b.valueAt(j), context, depth)) {
        return false;
      }
    }
    return true;
  }

  private static int order(Object a, Object b, Context context, int depth) {
    if (a instanceof Number x && b instanceof Number y) {
      return numbers(x, y);
    } else if (a instanceof String x && b instanceof String y) {
      return texts(x, y, context);
    } else if (a instanceof Number x && b instanceof String y) {
      return isNan(x) ? UNORDERED : numberAndText(x, y, context);
    } else if (a instanceof String x && b instanceof Number y) {
      return isNan(y) ? UNORDERED : -numberAndText(y, x, context);
    } else if (a instanceof PhpArray x && b instanceof PhpArray y) {
      return x.equals(y) ? 0 : arrays(x, y, context, depth + 1);
    }
    return unlike(a, b, context);
  }

  private static int unlike(Object a, Object b, Context context) {
    if (a == Null.NULL && b instanceof String text) {
      return text.isEmpty() ? 0 : -1;
    } else if (b == Null.NULL && a instanceof String text) {
      return text.isEmpty() ? 0 : 1;
    } else if (a == Null.NULL || b == Null.NULL || a instanceof Boolean || b instanceof Boolean) {
      return Boolean.compare(Convert.toBool(a), Convert.toBool(b));
    } else if (!(a instanceof ObjectValue) && !(b instanceof ObjectValue)) {
      return a instanceof PhpArray ? 1 : -1;
    } else if (a instanceof Number || b instanceof Number) {
      return numbers(Convert.toNumber(a, context), Convert.toNumber(b, context));
    }
    return a instanceof ObjectValue x ? (b instanceof ObjectValue y ? x.compare(y) : 1) : -1;
  }

  private static int numbers(Number a, Number b) {
    return a instanceof Long x && b instanceof Long y
        ? Long.compare(x, y)
        : floats(a.doubleValue(), b.doubleValue());
  }

  private static int numberAndText(Number number, String text, Context context) {
    Number other = NumericText.whole(text, context);
    return other == null
        ? bytes(Convert.toText(number, context), text, context)
        : numbers(number, other);
  }

  private static int texts(String a, String b, Context context) {
    Number x = NumericText.whole(a, context);
    Number y = x == null ? null : NumericText.whole(b, context);
    if (x == null || y == null) {
      return bytes(a, b, context);
    }
    boolean aOverflows = x instanceof Double && NumericText.spellsInteger(a);
    boolean bOverflows = y instanceof Double && NumericText.spellsInteger(b);
    if (aOverflows && y instanceof Long) {
      return x.doubleValue() > 0 ? 1 : -1;
    } else if (bOverflows && x instanceof Long) {
      return y.doubleValue() > 0 ? -1 : 1;
    }
    int order = numbers(x, y);
    boolean digitsLost = (aOverflows && bOverflows) || Double.isInfinite(x.doubleValue());
    return order == 0 && digitsLost ? bytes(a, b, context) : order;
  }

  private static int arrays(PhpArray a, PhpArray b, Context context, int depth) {
    context.descend(depth);
    int order = Integer.compare(a.size(), b.size());
    for (int at = order == 0 ? a.first() : -1; at >= 0 && order == 0; at = a.next(at)) {
      context.spend(1);
      Object other = b.get(a.keyAt(at), context);
      order = other == null ? UNORDERED : order(a.valueAt(at), other, context, depth);
    }
    return order;
  }

  /** {@code ===} on strings. */
  public static boolean sameBytes(String a, String b, Context context) {
    if (a.length() != b.length()) {
      return false;
    }
    context.scan(a.length());
    return a.equals(b);
  }

  private static boolean startsAsWord(String text) {
    return text.isEmpty() || text.charAt(0) > '9';
  }

  private static boolean isNan(Number number) {
    return Double.isNaN(number.doubleValue());
  }
}
