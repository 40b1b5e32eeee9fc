package dev.formacro.testing.cases;

import dev.formacro.json.JsonWriter;
import dev.formacro.value.FloatText;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Compares an expected value with an actual one. A number matches the same number however it is
 * held: 90, 90.0 or "90.00". All else matches only itself, and nothing is rounded.
 */
public final class ValueMatcher {
  /** No leading zeros: "007" is a code, not 7. */
  private static final Pattern DECIMAL =
      Pattern.compile("-?(0|[1-9][0-9]{0,999})(\\.[0-9]{1,1000})?");

  private static final MathContext AS_PRINTED = new MathContext(14);
  private static final int LONGEST_SHOWN = 300;

  private ValueMatcher() {}

  /** Returns the first difference in a field, where a single value also matches a list of one. */
  public static Optional<String> ofField(
      String path, @Nullable Object expected, @Nullable Object actual) {
    return difference(path, expected, actual, true);
  }

  /** Returns the first difference in any other value. */
  public static Optional<String> ofValue(
      String name, @Nullable Object expected, @Nullable Object actual) {
    return difference(name, expected, actual, false);
  }

  private static Optional<String> difference(
      String path, @Nullable Object expected, @Nullable Object actual, boolean isField) {
    List<?> wanted = list(expected);
    List<?> got = list(actual);
    if (wanted != null && got != null && wanted.size() == got.size()) {
      for (int i = 0; i < wanted.size(); i++) {
        Optional<String> inner = difference(path + "." + i, wanted.get(i), got.get(i), isField);
        if (inner.isPresent()) {
          return inner;
        }
      }
      return Optional.empty();
    } else if (expected instanceof Map<?, ?> a && actual instanceof Map<?, ?> b) {
      return a.keySet().equals(b.keySet())
          ? a.keySet().stream()
              .flatMap(
                  key -> difference(path + "." + key, a.get(key), b.get(key), isField).stream())
              .findFirst()
          : unlike(path, expected, actual, "; their keys differ");
    } else if (isEmptyArray(expected) && isEmptyArray(actual)) {
      return Optional.empty();
    }
    boolean isSingle = wanted == null && !(expected instanceof Map);
    Object single = (isField && isSingle && got != null && got.size() == 1) ? got.get(0) : actual;
    return (isSingle && same(expected, single))
        ? Optional.empty()
        : unlike(path, expected, actual, hint(expected, single));
  }

  private static boolean same(@Nullable Object expected, @Nullable Object actual) {
    if (actual instanceof Double number && !Double.isFinite(number)) {
      return number.equals(expected) || FloatText.shortest(number).equals(expected);
    } else if (expected instanceof Number) {
      BigDecimal wanted = decimal(expected);
      BigDecimal got = decimal(actual);
      return wanted != null && got != null && wanted.compareTo(got) == 0;
    }
    return expected == null ? actual == null : expected.equals(actual);
  }

  private static String hint(@Nullable Object expected, @Nullable Object actual) {
    BigDecimal wanted = decimal(expected);
    BigDecimal got = decimal(actual);
    if (wanted == null || got == null) {
      return "";
    } else if (wanted.compareTo(got) == 0) {
      return "; quotes ask for exactly that text, so leave them out for a number";
    }
    return (actual instanceof Double && wanted.compareTo(got.round(AS_PRINTED)) == 0)
        ? "; floats are not exact, so round() in the macro"
        : "";
  }

  private static @Nullable BigDecimal decimal(@Nullable Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? new BigDecimal(FloatText.shortest(number)) : null;
    } else if (value instanceof Float number) {
      return Float.isFinite(number) ? new BigDecimal(number.toString()) : null;
    } else if (value instanceof BigDecimal || value instanceof BigInteger) {
      return new BigDecimal(value.toString());
    } else if (value instanceof Number number) {
      return BigDecimal.valueOf(number.longValue());
    }
    return (value instanceof String text && DECIMAL.matcher(text).matches())
        ? new BigDecimal(text)
        : null;
  }

  private static @Nullable List<?> list(@Nullable Object value) {
    return value instanceof Collection<?> elements
        ? Arrays.asList(elements.toArray())
        : value instanceof Object[] array ? Arrays.asList(array) : null;
  }

  private static boolean isEmptyArray(@Nullable Object value) {
    return (value instanceof Map<?, ?> map && map.isEmpty())
        || (value instanceof Collection<?> elements && elements.isEmpty());
  }

  private static Optional<String> unlike(
      String path, @Nullable Object expected, @Nullable Object actual, String hint) {
    String wanted = show(expected);
    String got = show(actual);
    int from = 0;
    if (Math.max(wanted.length(), got.length()) > LONGEST_SHOWN) {
      from =
          Math.max(0, Arrays.mismatch(wanted.toCharArray(), got.toCharArray()) - LONGEST_SHOWN / 3);
    }
    return Optional.of(
        path + ": expected " + cut(wanted, from) + " but got " + cut(got, from) + hint);
  }

  private static String show(@Nullable Object value) {
    try {
      return value == null ? "nothing" : JsonWriter.compact(value);
    } catch (IllegalArgumentException hostsOwn) {
      return String.valueOf(value);
    }
  }

  private static String cut(String text, int from) {
    int to = Math.min(text.length(), from + LONGEST_SHOWN);
    return (from > 0 ? "..." : "") + text.substring(from, to) + (to < text.length() ? "..." : "");
  }
}
