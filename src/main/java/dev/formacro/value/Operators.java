package dev.formacro.value;

import java.util.function.IntBinaryOperator;

/** PHP's arithmetic and bitwise operators on any values. Each pays for its own work. */
public final class Operators {
  private static final int POWER_STEPS = 2;

  private Operators() {}

  public static Object add(Object left, Object right, Context context) {
    if (left instanceof PhpArray a && right instanceof PhpArray b) {
      return b.isEmpty() ? a : addMissing(a.copy(context), b, context);
    }
    Number a = operand(left, "+", context);
    Number b = operand(right, "+", context);
    if (a instanceof Long x && b instanceof Long y) {
      return Numbers.add(x, y);
    }
    return a.doubleValue() + b.doubleValue();
  }

  /** Adds to an array, in place, the entries of another whose keys it lacks. */
  public static PhpArray addMissing(PhpArray target, PhpArray more, Context context) {
    context.spend(more.size());
    for (int at = more.first(); at >= 0; at = more.next(at)) {
      if (target.positionOf(more.keyAt(at), context) < 0) {
        target.put(more.keyAt(at), more.copyAt(at), context);
      }
    }
    return target;
  }

  public static Object subtract(Object left, Object right, Context context) {
    Number a = operand(left, "-", context);
    Number b = operand(right, "-", context);
    if (a instanceof Long x && b instanceof Long y) {
      return Numbers.subtract(x, y);
    }
    return a.doubleValue() - b.doubleValue();
  }

  public static Object multiply(Object left, Object right, Context context) {
    Number a = operand(left, "*", context);
    Number b = operand(right, "*", context);
    if (a instanceof Long x && b instanceof Long y) {
      return Numbers.multiply(x, y);
    }
    return a.doubleValue() * b.doubleValue();
  }

  public static Object divide(Object left, Object right, Context context) {
    Number a = operand(left, "/", context);
    Number b = operand(right, "/", context);
    if (a instanceof Long x && b instanceof Long y) {
      return Numbers.divide(x.longValue(), y.longValue());
    }
    return Numbers.divide(a.doubleValue(), b.doubleValue());
  }

  public static Object modulo(Object left, Object right, Context context) {
    return Numbers.modulo(whole(left, "%", context), whole(right, "%", context));
  }

  public static Object power(Object left, Object right, Context context) {
    Number base = operand(left, "**", context);
    Number exponent = operand(right, "**", context);
    int squarings =
        exponent instanceof Long whole
            ? Long.SIZE - Long.numberOfLeadingZeros(Math.max(0, whole))
            : 0;
    context.spend(POWER_STEPS + squarings / 8);
    return Numbers.power(base, exponent);
  }

  public static Object shiftLeft(Object left, Object right, Context context) {
    long bits = whole(left, "<<", context);
    long distance = distance(whole(right, "<<", context));
    return distance < Long.SIZE ? bits << distance : 0L;
  }

  public static Object shiftRight(Object left, Object right, Context context) {
    return whole(left, ">>", context)
        >> Math.min(Long.SIZE - 1, distance(whole(right, ">>", context)));
  }

  public static Object and(Object left, Object right, Context context) {
    if (left instanceof String a && right instanceof String b) {
      return byteByByte(a, b, Math.min(a.length(), b.length()), (x, y) -> x & y, context);
    }
    return whole(left, "&", context) & whole(right, "&", context);
  }

  public static Object or(Object left, Object right, Context context) {
    if (left instanceof String a && right instanceof String b) {
      return byteByByte(a, b, Math.max(a.length(), b.length()), (x, y) -> x | y, context);
    }
    return whole(left, "|", context) | whole(right, "|", context);
  }

  public static Object xor(Object left, Object right, Context context) {
    if (left instanceof String a && right instanceof String b) {
      return byteByByte(a, b, Math.min(a.length(), b.length()), (x, y) -> x ^ y, context);
    }
    return whole(left, "^", context) ^ whole(right, "^", context);
  }

  public static Object not(Object value, Context context) {
    if (value instanceof String text) {
      return byteByByte(text, "", text.length(), (x, unused) -> ~x & 0xFF, context);
    }
    if (value instanceof Number) {
      return ~Convert.toInt(value, context);
    }
    throw new Fault("'~' needs a number or a string, not " + Describe.type(value));
  }

  /** Returns a value as arithmetic sees it. Unlike in PHP, a blank text is 0. */
  public static Number operand(Object value, String operator, Context context) {
    if (value instanceof Number number) {
      return number;
    }
    if (value instanceof String text) {
      return textOperand(text, operator, context);
    }
    if (value instanceof Shared) {
      String hint = value instanceof PhpArray ? "; pick an element, as in [0]" : "";
      throw new Fault("'" + operator + "' needs a number, not " + Describe.type(value) + hint);
    }
    return Convert.toNumber(value, context);
  }

  private static Number textOperand(String text, String operator, Context context) {
    context.spend(1);
    Number number = NumericText.whole(text, context);
    if (number != null) {
      return number;
    }
    if (Bytes.isBlank(text, context)) {
      return 0L;
    }
    number = NumericText.leading(text, context);
    if (number == null) {
      throw new Fault("'" + operator + "' needs a number, not " + Describe.typed(text));
    }
    context.warnHalfNumeric(text);
    return number;
  }

  private static long whole(Object value, String operator, Context context) {
    Number number = operand(value, operator, context);
    if (number instanceof Double real) {
      return value instanceof String ? Convert.clamp(real) : Convert.truncate(real);
    }
    return number.longValue();
  }

  private static long distance(long distance) {
    if (distance < 0) {
      throw new Fault("cannot shift by a negative number");
    }
    return distance;
  }

  private static String byteByByte(
      String a, String b, int length, IntBinaryOperator operator, Context context) {
    char[] bytes = new char[context.allocateString(length)];
    context.scan(length);
    for (int i = 0; i < length; i++) {
      bytes[i] =
          (char)
              operator.applyAsInt(
                  i < a.length() ? a.charAt(i) : 0, i < b.length() ? b.charAt(i) : 0);
    }
    return new String(bytes);
  }
}
