package dev.formacro.builtin.filter;

import static dev.formacro.builtin.filter.Characters.at;
import static dev.formacro.builtin.filter.Characters.isOneOf;
import static dev.formacro.builtin.filter.Characters.skipSign;
import static dev.formacro.builtin.filter.FilterFlag.FLAG_ALLOW_HEX;
import static dev.formacro.builtin.filter.FilterFlag.FLAG_ALLOW_OCTAL;
import static dev.formacro.builtin.filter.FilterFlag.FLAG_ALLOW_THOUSAND;
import static dev.formacro.text.Numeral.digitsEnd;

import dev.formacro.limit.meter.Budget;
import dev.formacro.value.Bytes;
import dev.formacro.value.Convert;
import dev.formacro.value.Fault;
import dev.formacro.value.NumericText;
import org.jspecify.annotations.Nullable;

/** The filters that read an int, a float or a bool. Each returns null for text that is not one. */
public final class Scalars {
  private static final String SPACE = " \t\n\r\u000B";
  private static final int GROUP = 3;

  private Scalars() {}

  public static @Nullable Boolean bool(String text) {
    return switch (Bytes.lower(trim(text))) {
      case "1", "true", "on", "yes" -> true;
      case "0", "false", "off", "no", "" -> false;
      default -> null;
    };
  }

  public static @Nullable Long integer(String text, FilterSettings settings) {
    Object least = settings.option("min_range");
    Object most = settings.option("max_range");
    long min = least == null ? Long.MIN_VALUE : Convert.toInt(least, settings.context());
    long max = most == null ? Long.MAX_VALUE : Convert.toInt(most, settings.context());
    Long number = anyInteger(trim(text), settings);
    return number != null && number >= min && number <= max ? number : null;
  }

  public static @Nullable Double real(String text, FilterSettings settings) {
    String trimmed = trim(text);
    if (trimmed.isEmpty()) {
      return null;
    }
    int point = settings.character("decimal", '.');
    String separators = separators(settings);
    settings.context().scan(Budget.times(separators.length(), 1 + trimmed.length() / GROUP));
    String plain = plainSpelling(trimmed, point, separators);
    Object least = settings.option("min_range");
    Object most = settings.option("max_range");
    double min = least == null ? -Double.MAX_VALUE : Convert.toFloat(least, settings.context());
    double max = most == null ? Double.MAX_VALUE : Convert.toFloat(most, settings.context());
    Number number = NumericText.whole(plain, settings.context());
    if (number == null) {
      return null;
    }
    double real = number.doubleValue();
    boolean lost = Double.isInfinite(real) || (real == 0 && hasDigitAboveZero(plain));
    return lost || real < min || real > max ? null : real;
  }

  private static @Nullable Long anyInteger(String text, FilterSettings settings) {
    if (at(text, 0) == '0' && text.length() > 1) {
      if (isOneOf("xX", at(text, 1))) {
        return settings.has(FLAG_ALLOW_HEX) ? bits(text, 2, 4) : null;
      }
      int start = isOneOf("oO", at(text, 1)) ? 2 : 1;
      return settings.has(FLAG_ALLOW_OCTAL) ? bits(text, start, 3) : null;
    }
    int start = skipSign(text, 0);
    boolean leadingZero = at(text, start) == '0' && text.length() > start + 1;
    if (leadingZero || digitsEnd(text, start) < text.length()) {
      return null;
    }
    return NumericText.whole(text, settings.context()) instanceof Long number ? number : null;
  }

  /** Reads up to 64 bits, of which the highest is the sign. */
  private static @Nullable Long bits(String text, int start, int bitsPerDigit) {
    long number = 0;
    for (int i = start; i < text.length(); i++) {
      int digit = Character.digit(text.charAt(i), 1 << bitsPerDigit);
      if (digit < 0 || Long.numberOfLeadingZeros(number) < bitsPerDigit) {
        return null;
      }
      number = number << bitsPerDigit | digit;
    }
    return start < text.length() ? number : null;
  }

  /** Returns the bytes that may stand between thousands. */
  private static String separators(FilterSettings settings) {
    String separators = settings.option("thousand") instanceof String given ? given : "',.";
    if (separators.isEmpty()) {
      throw new Fault("the option 'thousand' must not be empty");
    }
    return settings.has(FLAG_ALLOW_THOUSAND) ? separators : "";
  }

  /** Returns a number with a point and without separators, or "" if anything is out of place. */
  private static String plainSpelling(String text, int point, String separators) {
    int start = skipSign(text, 0);
    int end = digitsEnd(text, start);
    StringBuilder plain = new StringBuilder().append(text, 0, end);
    while (at(text, end) != point
        && !isOneOf("eE", at(text, end))
        && isOneOf(separators, at(text, end))) {
      int groupEnd = digitsEnd(text, end + 1);
      if (end == start || end - start > GROUP || groupEnd - (end + 1) != GROUP) {
        return "";
      }
      start = end + 1;
      end = groupEnd;
      plain.append(text, start, end);
    }
    if (at(text, end) == point) {
      plain.append('.');
      end++;
    }
    int last = digitsEnd(text, end);
    if (isOneOf("eE", at(text, last))) {
      last = digitsEnd(text, skipSign(text, last + 1));
    }
    return last == text.length() ? plain.append(text, end, last).toString() : "";
  }

  private static boolean hasDigitAboveZero(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= '1' && text.charAt(i) <= '9') {
        return true;
      }
    }
    return false;
  }

  private static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (isOneOf(SPACE, at(text, start))) {
      start++;
    }
    while (end > start && isOneOf(SPACE, text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }
}
