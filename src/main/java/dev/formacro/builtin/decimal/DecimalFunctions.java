package dev.formacro.builtin.decimal;

import static dev.formacro.builtin.registry.Parameter.integer;
import static dev.formacro.builtin.registry.Parameter.string;

import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.builtin.registry.Parameter;
import dev.formacro.value.Bytes;
import dev.formacro.value.Describe;
import dev.formacro.value.Fault;
import org.jspecify.annotations.Nullable;

/** The bc functions: exact arithmetic on numbers written as text. */
public final class DecimalFunctions {
  private static final Parameter<Long> SCALE = integer("scale").orNull();

  /** What bcscale has set in this run. */
  private static final class DefaultScale {
    int scale;
  }

  private interface Operation {
    Decimal apply(Environment env, Decimal a, Decimal b, int scale);
  }

  private DecimalFunctions() {}

  public static void declare(Family family) {
    declareOperation(family, "bcadd", "Adds", (env, a, b, scale) -> a.plus(b, env));
    declareOperation(family, "bcsub", "Subtracts", (env, a, b, scale) -> a.minus(b, env));
    declareOperation(family, "bcmul", "Multiplies", (env, a, b, scale) -> a.times(b, env));
    declareOperation(
        family, "bcdiv", "Divides", (env, a, b, scale) -> a.over(divisor(b), scale, env));
    declareOperation(
        family, "bcmod", "Takes the remainder", (env, a, b, scale) -> a.remainder(divisor(b), env));
    family.add(
        "bcpow",
        "Raises to a whole power exactly, and cuts the result off at `$scale` places.",
        string("num"),
        string("exponent"),
        SCALE,
        DecimalFunctions::power);
    family.add(
        "bcsqrt",
        "Returns the square root, cut off at `$scale` places.",
        string("num"),
        SCALE,
        DecimalFunctions::squareRoot);
    family.add(
        "bccomp",
        "Compares two numbers up to `$scale` places, and returns -1, 0 or 1.",
        string("num1"),
        string("num2"),
        SCALE,
        DecimalFunctions::compare);
    family.add(
        "bcscale",
        "Returns the default `$scale`, which is 0 when a run starts, and sets a new one if given.",
        SCALE,
        DecimalFunctions::changeScale);
    family.add(
        "bcround",
        "Rounds exactly to places after the point, or before it. Ties go away from zero.",
        string("num"),
        integer("precision").or(0L),
        DecimalFunctions::round);
    family.add(
        "bcfloor",
        "Rounds down to a whole number, exactly.",
        string("num"),
        (env, text) -> read(env, "num", text).toWhole(-1, env).toText(0, env));
    family.add(
        "bcceil",
        "Rounds up to a whole number, exactly.",
        string("num"),
        (env, text) -> read(env, "num", text).toWhole(1, env).toText(0, env));
  }

  private static void declareOperation(
      Family family, String name, String verb, Operation operation) {
    family.add(
        name,
        verb + " exactly, and cuts the result off at `$scale` places.",
        string("num1"),
        string("num2"),
        SCALE,
        (env, a, b, scale) -> {
          int places = places(env, scale);
          return operation
              .apply(env, read(env, "num1", a), read(env, "num2", b), places)
              .toText(places, env);
        });
  }

  private static String power(Environment env, String text, String exponent, @Nullable Long scale) {
    int places = places(env, scale);
    Decimal base = read(env, "num", text);
    long times = exponent(env, exponent);
    Decimal power = base.power(Math.abs(times), env);
    // PHP 8.2 gives 0 for a negative power of 0.
    boolean inverse = times < 0 && power.signum() != 0;
    return (inverse ? Decimal.ONE.over(power, places, env) : power).toText(places, env);
  }

  private static long exponent(Environment env, String text) {
    Decimal exponent = read(env, "exponent", text);
    int point = text.indexOf('.');
    if (point >= 0 && point + 1 < text.length() && Bytes.isDigit(text.charAt(point + 1))) {
      throw new Fault("$exponent must have no decimals, but got " + Describe.quote(text));
    }
    if (exponent.units().abs().bitLength() >= Long.SIZE) {
      throw new Fault("$exponent must fit an int, but got " + Describe.quote(text));
    }
    return exponent.units().longValue();
  }

  private static String squareRoot(Environment env, String text, @Nullable Long scale) {
    int places = places(env, scale);
    Decimal number = read(env, "num", text);
    if (number.signum() < 0) {
      throw new Fault("$num must be 0 or more, but got " + Describe.quote(text));
    }
    return number.squareRoot(places, env).toText(places, env);
  }

  private static int compare(Environment env, String a, String b, @Nullable Long scale) {
    int places = places(env, scale);
    Decimal left = read(env, "num1", a).truncate(places, env);
    return left.minus(read(env, "num2", b).truncate(places, env), env).signum();
  }

  private static int changeScale(Environment env, @Nullable Long scale) {
    DefaultScale settings = env.state(DefaultScale.class, DefaultScale::new);
    int previous = settings.scale;
    settings.scale = places(env, scale);
    return previous;
  }

  private static String round(Environment env, String text, long precision) {
    if (precision > Integer.MAX_VALUE) {
      throw new Fault("$precision must be 2147483647 or less, but got " + precision);
    }
    long places = Math.max(Integer.MIN_VALUE, precision);
    return read(env, "num", text).round(places, env).toText((int) Math.max(0, places), env);
  }

  private static int places(Environment env, @Nullable Long scale) {
    if (scale == null) {
      return env.state(DefaultScale.class, DefaultScale::new).scale;
    }
    if (scale < 0 || scale > Integer.MAX_VALUE) {
      throw new Fault("$scale must be from 0 to 2147483647, but got " + scale);
    }
    return scale.intValue();
  }

  private static Decimal divisor(Decimal number) {
    if (number.signum() == 0) {
      throw new Fault("division by zero");
    }
    return number;
  }

  private static Decimal read(Environment env, String parameter, String text) {
    Decimal number = Decimal.parse(text, env);
    if (number == null) {
      throw new Fault(
          "$"
              + parameter
              + " must be a plain decimal number such as \"-1234.5\", with no spaces, commas or"
              + " exponent, but got "
              + Describe.quote(text));
    }
    return number;
  }
}
