package dev.formacro.value;

import dev.formacro.limit.meter.Budget;
import org.jspecify.annotations.Nullable;

/** PHP's casts. Each pays for its own work. */
public final class Convert {
  private static final double TWO_TO_63 = 0x1p63;
  private static final int LONGEST_INTEGER = 20;
  private static final String[] SMALL_NUMBERS = new String[100];

  static {
    for (int i = 0; i < SMALL_NUMBERS.length; i++) {
      SMALL_NUMBERS[i] = Integer.toString(i);
    }
  }

  private Convert() {}

  public static boolean isScalar(Object value) {
    return value instanceof String || value instanceof Number || value instanceof Boolean;
  }

  public static boolean toBool(Object value) {
    if (value instanceof Boolean flag) {
      return flag;
    } else if (value instanceof Long number) {
      return number != 0;
    } else if (value instanceof String text) {
      return text.length() > 1 || (text.length() == 1 && text.charAt(0) != '0');
    } else if (value instanceof Double number) {
      return number != 0;
    } else if (value instanceof PhpArray array) {
      return !array.isEmpty();
    }
    return value != Null.NULL;
  }

  public static long toInt(Object value, Context context) {
    Number number = toNumber(value, context);
    if (number instanceof Double real) {
      return value instanceof String ? clamp(real) : truncate(real);
    }
    return number.longValue();
  }

  public static double toFloat(Object value, Context context) {
    double real = toNumber(value, context).doubleValue();
    if (real == 0 && value instanceof String text) {
      int start = 0;
      while (start < text.length() && Bytes.isSpace(text.charAt(start))) {
        start++; // Reading the number has paid for these.
      }
      return text.startsWith("-0", start) ? -0.0 : real;
    }
    return real;
  }

  /** Returns a Long or a Double, with no complaint about text that is not a number. */
  public static Number toNumber(Object value, Context context) {
    if (value instanceof Number number) {
      return number;
    }
    if (value instanceof String text) {
      Number number = NumericText.leading(text, context);
      return number == null ? Long.valueOf(0) : number;
    }
    if (value instanceof ObjectValue object) {
      context.warn(object.noun() + " is not a number");
    }
    return toBool(value) ? 1L : 0L;
  }

  /** Returns what echo prints. */
  public static String toText(Object value, Context context) {
    if (value instanceof String text) {
      return text;
    }
    return value instanceof Long number ? digits(number, context) : otherToText(value, context);
  }

  private static String digits(long number, Budget budget) {
    if (number >= 0 && number < SMALL_NUMBERS.length) {
      return SMALL_NUMBERS[(int) number];
    }
    budget.allocateString(LONGEST_INTEGER / 2);
    return Long.toString(number);
  }

  private static String otherToText(Object value, Context context) {
    if (value instanceof Double number) {
      return FloatText.echo(number, context);
    } else if (value instanceof PhpArray) {
      context.warn(
          "array-as-text",
          "an array used as text gives \"Array\"; pick an element, or use implode()");
      return "Array";
    } else if (value instanceof ObjectValue object) {
      throw new Fault(object.noun() + " cannot be used as text; " + object.advice());
    }
    return toBool(value) ? "1" : "";
  }

  public static PhpArray toArray(Object value, Budget budget) {
    if (value instanceof PhpArray array) {
      return array;
    }
    return value == Null.NULL ? PhpArray.EMPTY : PhpArray.listOf(budget, value);
  }

  /** Returns PHP's null for Java's. */
  public static Object orNull(@Nullable Object value) {
    return value == null ? Null.NULL : value;
  }

  /** Tells whether a float's whole part is a long. */
  public static boolean fitsInt(double number) {
    return number >= -TWO_TO_63 && number < TWO_TO_63;
  }

  /** Casts as {@code (int)} does: a number out of range wraps around, and INF and NAN give 0. */
  public static long truncate(double number) {
    if (fitsInt(number)) {
      return (long) number;
    }
    int shift = Math.getExponent(number) - 52;
    if (shift >= Long.SIZE) {
      return 0;
    }
    long mantissa = (Double.doubleToLongBits(number) & ((1L << 52) - 1)) | (1L << 52);
    return number < 0 ? -(mantissa << shift) : mantissa << shift;
  }

  /** Casts a float that was read from text: a number out of range stops at the end of it. */
  static long clamp(double number) {
    if (fitsInt(number) || !Double.isFinite(number)) {
      return truncate(number);
    }
    return number > 0 ? Long.MAX_VALUE : Long.MIN_VALUE;
  }
}
