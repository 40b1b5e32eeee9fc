package dev.formacro.value;

import dev.formacro.limit.meter.Budget;
import dev.formacro.text.Numeral;
import org.jspecify.annotations.Nullable;

/** PHP's rules for array keys. A key is a Long, or a String that does not spell a whole number. */
public final class Keys {
  /** A shorter key is covered by the step that uses it. */
  private static final int FREE_LENGTH = 64;

  private static final int LONGEST_NUMBER = 20;

  private Keys() {}

  /** Returns the key that a value stands for in {@code $array[$value]}. */
  public static Object of(Object value) {
    if (value instanceof Long) {
      return value;
    }
    return value instanceof String text ? of(text) : ofOther(value);
  }

  /** Returns a Long for {@code "12"} and {@code "-3"}, and any other text as it is. */
  public static Object of(String text) {
    return text.isEmpty() || text.charAt(0) > '9' ? text : numberOrText(text);
  }

  /** Tells whether a value is as it stands a key that costs nothing to find. */
  public static boolean isQuick(@Nullable Object value) {
    return value instanceof Long
        || (value instanceof String text && isShort(text) && of(text) instanceof String);
  }

  /** Tells whether a text key costs nothing to hash and compare. */
  static boolean isShort(String text) {
    return text.length() < FREE_LENGTH;
  }

  private static Object numberOrText(String text) {
    int length = text.length();
    int first = text.charAt(0) == '-' ? 1 : 0;
    if (length == first || length > LONGEST_NUMBER || (text.charAt(first) == '0' && length > 1)) {
      return text;
    }
    for (int i = first; i < length; i++) {
      if (!Bytes.isDigit(text.charAt(i))) {
        return text;
      }
    }
    Long number = Numeral.integer(text, first, length, first == 1);
    return number == null ? text : number;
  }

  private static Object ofOther(Object value) {
    if (value instanceof Double number) {
      return Convert.truncate(number);
    }
    if (value instanceof Boolean flag) {
      return flag ? 1L : 0L;
    }
    if (value == Null.NULL) {
      return "";
    }
    throw new Fault("a value of type " + Describe.type(value) + " cannot be an array key");
  }

  /** Pays for hashing and comparing a key. */
  static void pay(Object key, Budget budget) {
    if (key instanceof String text && !isShort(text)) {
      budget.scan(text.length());
    }
  }

  static int hash(Object key) {
    return key instanceof String text ? text.hashCode() : Long.hashCode((Long) key);
  }

  public static boolean same(Object key, @Nullable Object other) {
    if (key instanceof String text) {
      return text.equals(other);
    }
    return other instanceof Long that && that.longValue() == (Long) key;
  }
}
