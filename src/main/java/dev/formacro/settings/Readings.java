package dev.formacro.settings;

import dev.formacro.limit.meter.Budget;
import dev.formacro.value.FloatText;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the text of a value can stand for. */
final class Readings {
  private static final Pattern WHOLE = Pattern.compile("[+-]?[0-9]{1,40}");
  private static final Pattern DECIMAL = Pattern.compile("-?[0-9]{1,20}\\.[0-9]{1,20}");

  private Readings() {}

  /** Returns a boolean or a number where that loses nothing, and else the text. */
  static Object natural(String text) {
    if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
      return Boolean.valueOf(text);
    }
    if (DECIMAL.matcher(text).matches()) {
      double number = Double.parseDouble(text);
      return FloatText.echo(number, Budget.unlimited()).equals(text) ? number : text;
    }
    Long whole = integer(text);
    return whole != null && whole.toString().equals(text) ? whole : text;
  }

  static @Nullable Long integer(String text) {
    if (!WHOLE.matcher(text).matches()) {
      return null;
    }
    BigInteger number = new BigInteger(text);
    return number.bitLength() < Long.SIZE ? number.longValue() : null;
  }

  static @Nullable Boolean bool(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0" -> false;
      default -> null;
    };
  }
}
