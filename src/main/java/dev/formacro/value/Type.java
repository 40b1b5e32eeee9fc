package dev.formacro.value;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A declared type, which may be a union, and PHP's rules for making a value fit it.
 *
 * @param kinds one bit for each kind of value that it admits
 */
public record Type(int kinds) {
  public static final Type NONE = new Type(0);
  public static final Type NULL = new Type(1);
  public static final Type FALSE = new Type(2);
  public static final Type TRUE = new Type(4);
  public static final Type INT = new Type(8);
  public static final Type FLOAT = new Type(16);
  public static final Type STRING = new Type(32);
  public static final Type ARRAY = new Type(64);
  public static final Type CLOSURE = new Type(128);

  /** A closure or a function's name. Only the interpreter can tell which names are known. */
  public static final Type CALLABLE = new Type(256).or(CLOSURE);

  public static final Type BOOL = FALSE.or(TRUE);
  public static final Type MIXED = new Type(255);

  public Type or(Type other) {
    return new Type(kinds | other.kinds);
  }

  public boolean includes(Type other) {
    return (kinds & other.kinds) == other.kinds;
  }

  /** Tells whether a value fits as it is. */
  public boolean admits(Object value) {
    return includes(of(value));
  }

  /**
   * Returns a value converted to fit, or null if PHP would refuse it. Under strict types only an
   * int becomes a float. Unlike in PHP, a blank text is 0 where a number is needed and null is no
   * option.
   */
  public @Nullable Object coerce(Object value, boolean strict, Context context) {
    if (admits(value)) {
      return value;
    }
    if (value instanceof Long number && includes(FLOAT)) {
      return number.doubleValue();
    }
    if (strict || !Convert.isScalar(value)) {
      return null;
    }
    Object number = includes(INT) || includes(FLOAT) ? asNumber(value, context) : null;
    if (number != null) {
      return number;
    }
    if (includes(STRING)) {
      return Convert.toText(value, context);
    }
    return includes(BOOL) ? Convert.toBool(value) : null;
  }

  private @Nullable Object asNumber(Object value, Context context) {
    Number number =
        value instanceof String text ? inText(text, context) : Convert.toNumber(value, context);
    if (number == null || admits(number)) {
      return number;
    }
    if (includes(FLOAT)) {
      return number.doubleValue();
    }
    return Convert.fitsInt(number.doubleValue()) ? Long.valueOf(number.longValue()) : null;
  }

  private @Nullable Number inText(String text, Context context) {
    Number number = NumericText.whole(text, context);
    boolean blankIsZero = !includes(NULL) && !includes(BOOL);
    return number == null && blankIsZero && Bytes.isBlank(text, context) ? Long.valueOf(0) : number;
  }

  private static Type of(Object value) {
    if (value instanceof Long) {
      return INT;
    } else if (value instanceof String) {
      return STRING;
    } else if (value instanceof Double) {
      return FLOAT;
    } else if (value instanceof PhpArray) {
      return ARRAY;
    } else if (value instanceof Boolean flag) {
      return flag ? TRUE : FALSE;
    }
    return value instanceof ObjectValue object ? object.type() : NULL;
  }

  /** Returns the type as PHP writes it. */
  @Override
  public String toString() {
    if (includes(MIXED)) {
      return "mixed";
    }
    List<String> names = new ArrayList<>();
    name(CLOSURE, includes(CALLABLE) ? "callable" : "Closure", names);
    name(ARRAY, "array", names);
    name(STRING, "string", names);
    name(INT, "int", names);
    name(FLOAT, "float", names);
    name(
        includes(TRUE) ? TRUE : FALSE,
        includes(BOOL) ? "bool" : includes(TRUE) ? "true" : "false",
        names);
    if (names.size() == 1 && includes(NULL)) {
      return "?" + names.get(0);
    }
    name(NULL, "null", names);
    return names.isEmpty() ? "never" : String.join("|", names);
  }

  private void name(Type kind, String name, List<String> names) {
    if (includes(kind)) {
      names.add(name);
    }
  }
}
