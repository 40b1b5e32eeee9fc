package dev.formacro.builtin.math;

import static dev.formacro.builtin.registry.Parameter.integer;
import static dev.formacro.builtin.registry.Parameter.number;
import static dev.formacro.builtin.registry.Parameter.real;
import static dev.formacro.builtin.registry.Parameter.string;

import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.value.FloatDigits;
import dev.formacro.value.Rounding;
import org.jspecify.annotations.Nullable;

/** Rounding floats, and writing them for people. */
public final class RoundingFunctions {
  private static final int HALF_UP = 1;
  private static final int HALF_DOWN = 2;
  private static final int HALF_EVEN = 3;
  private static final int HALF_ODD = 4;

  /** PHP works out no more decimals than these, and fills up with zeros. */
  private static final int MOST_DECIMALS = 318;

  private RoundingFunctions() {}

  public static void declare(Family family) {
    family.add(
        "round",
        "Rounds to places after the point, or before it if negative. Ties go away from zero.",
        number("num"),
        integer("precision").or(0L),
        integer("mode").or((long) HALF_UP, "PHP_ROUND_HALF_UP"),
        RoundingFunctions::round);
    family.add(
        "floor",
        "Rounds down to a whole number, as a float.",
        number("num"),
        (env, number) -> Math.floor(number.doubleValue()));
    family.add(
        "ceil",
        "Rounds up to a whole number, as a float.",
        number("num"),
        (env, number) -> Math.ceil(number.doubleValue()));
    family.add(
        "number_format",
        "Rounds a number and writes it with grouped thousands.",
        real("num"),
        integer("decimals").or(0L),
        string("decimal_separator").nullable().or("."),
        string("thousands_separator").nullable().or(","),
        RoundingFunctions::format);

    family.constant("PHP_ROUND_HALF_UP", HALF_UP);
    family.constant("PHP_ROUND_HALF_DOWN", HALF_DOWN);
    family.constant("PHP_ROUND_HALF_EVEN", HALF_EVEN);
    family.constant("PHP_ROUND_HALF_ODD", HALF_ODD);
  }

  private static double round(Environment env, Number number, long places, long mode) {
    if (number instanceof Long && places >= 0) {
      return number.doubleValue();
    }
    Rounding rounding =
        switch ((int) mode) {
          case HALF_DOWN -> Rounding.HALF_DOWN;
          case HALF_EVEN -> Rounding.HALF_EVEN;
          case HALF_ODD -> Rounding.HALF_ODD;
          default -> Rounding.HALF_UP;
        };
    return rounding.round(number.doubleValue(), places, env);
  }

  private static String format(
      Environment env,
      double number,
      long decimals,
      @Nullable String point,
      @Nullable String thousands) {
    if (!Double.isFinite(number)) {
      return Double.isNaN(number) ? "nan" : "inf";
    }
    int places = (int) Math.max(0, Math.min(Integer.MAX_VALUE, decimals));
    double rounded = Rounding.HALF_UP.round(number, places, env);
    int computed = Math.min(places, MOST_DECIMALS);
    env.spend(FloatDigits.cost(rounded) + 3L * computed);
    return layOut(
        env,
        rounded < 0 ? "-" : "",
        FloatDigits.fixed(rounded, computed),
        places,
        places == 0 ? "" : point == null ? "." : point,
        thousands == null ? "," : thousands);
  }

  private static String layOut(
      Environment env,
      String sign,
      FloatDigits digits,
      int places,
      String point,
      String thousands) {
    int wholeDigits = Math.max(1, digits.point());
    long separators = (wholeDigits - 1L) / 3;
    long length =
        separators * thousands.length() + sign.length() + wholeDigits + point.length() + places;
    env.allocate(length);
    env.spend(places >> 3);
    StringBuilder text = new StringBuilder(env.allocateString(length)).append(sign);
    for (int left = wholeDigits; left > 0; left--) {
      text.append(digits.digitAt(digits.point() - left));
      if (left > 1 && left % 3 == 1) {
        text.append(thousands);
      }
    }
    text.append(point);
    for (int i = 0; i < places; i++) {
      text.append(digits.digitAt(digits.point() + i));
    }
    return text.toString();
  }
}
