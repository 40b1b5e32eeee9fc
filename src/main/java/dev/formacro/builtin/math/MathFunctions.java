package dev.formacro.builtin.math;

import static dev.formacro.builtin.registry.Parameter.integer;
import static dev.formacro.builtin.registry.Parameter.mixed;
import static dev.formacro.builtin.registry.Parameter.number;
import static dev.formacro.builtin.registry.Parameter.real;

import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.value.Compare;
import dev.formacro.value.Describe;
import dev.formacro.value.Fault;
import dev.formacro.value.Numbers;
import dev.formacro.value.Operators;
import dev.formacro.value.PhpArray;
import dev.formacro.value.real.Logarithms;
import dev.formacro.value.real.Powers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Arithmetic, powers and logarithms, and the smallest and largest of some values. */
public final class MathFunctions {
  /** The steps for one logarithm, exponential or hypotenuse. */
  private static final int ELEMENTARY_STEPS = 1;

  private static final int SMALLEST = -1;
  private static final int LARGEST = 1;

  private MathFunctions() {}

  public static void declare(Family family) {
    declareArithmetic(family);
    declarePowers(family);
    family.add(
        "min",
        "Returns the smallest of its arguments, or of one array's elements.",
        mixed("value"),
        mixed("values").variadic(),
        (env, first, rest) -> extreme(env, first, rest, SMALLEST));
    family.add(
        "max",
        "Returns the largest of its arguments, or of one array's elements.",
        mixed("value"),
        mixed("values").variadic(),
        (env, first, rest) -> extreme(env, first, rest, LARGEST));
    family.add("is_nan", "Tells whether a float is NAN.", real("num"), (env, x) -> Double.isNaN(x));
    family.add(
        "is_finite",
        "Tells whether a float is neither infinite nor NAN.",
        real("num"),
        (env, x) -> Double.isFinite(x));
    family.add(
        "is_infinite",
        "Tells whether a float is INF or -INF.",
        real("num"),
        (env, x) -> Double.isInfinite(x));

    family.constant("M_E", Math.E);
    family.constant("M_EULER", 0.5772156649015329);
    family.constant("M_LN2", 0.6931471805599453);
    family.constant("M_LN10", 2.302585092994046);
    family.constant("M_LNPI", 1.1447298858494002);
    family.constant("M_LOG2E", 1.4426950408889634);
    family.constant("M_LOG10E", 0.4342944819032518);
    family.constant("M_SQRT2", Math.sqrt(2));
    family.constant("M_SQRT1_2", Math.sqrt(0.5));
    family.constant("M_SQRT3", Math.sqrt(3));
  }

  private static void declareArithmetic(Family family) {
    family.add("abs", "Returns a number without its sign.", number("num"), (env, x) -> abs(x));
    family.add(
        "intdiv",
        "Divides whole numbers, and drops the fraction.",
        integer("num1"),
        integer("num2"),
        (env, a, b) -> quotient(a, b));
    family.add(
        "fdiv",
        "Divides floats; a divisor of zero gives INF, -INF or NAN.",
        real("num1"),
        real("num2"),
        (env, a, b) -> a / b);
    family.add(
        "fmod",
        "Returns the remainder of a division of floats, with the sign of the first.",
        real("num1"),
        real("num2"),
        MathFunctions::remainder);
  }

  private static void declarePowers(Family family) {
    family.add(
        "pow",
        "Raises a number to a power, as `**` does.",
        mixed("num"),
        mixed("exponent"),
        (env, base, exponent) -> Operators.power(base, exponent, env));
    family.add("sqrt", "Returns the square root.", real("num"), (env, x) -> Math.sqrt(x));
    family.add(
        "hypot",
        "Returns the length of a right triangle's longest side, given the other two.",
        real("x"),
        real("y"),
        (env, x, y) -> {
          env.spend(ELEMENTARY_STEPS);
          return Powers.hypot(x, y);
        });
    family.add(
        "exp",
        "Raises e to a power.",
        real("num"),
        (env, x) -> {
          env.spend(ELEMENTARY_STEPS);
          return Powers.exp(x);
        });
    family.add(
        "log",
        "Returns the natural logarithm, or that to another base.",
        real("num"),
        real("base").optional(),
        MathFunctions::log);
    family.add(
        "log10", "Returns the logarithm to base 10.", real("num"), (env, x) -> log(env, x, 10.0));
  }

  private static Number abs(Number number) {
    if (number instanceof Long whole) {
      return whole < 0 ? Numbers.subtract(0, whole) : number;
    }
    return Math.abs(number.doubleValue());
  }

  private static long quotient(long dividend, long divisor) {
    if (divisor == 0) {
      throw new Fault("division by zero");
    }
    if (dividend == Long.MIN_VALUE && divisor == -1) {
      throw new Fault("PHP_INT_MIN divided by -1 is too large for an int");
    }
    return dividend / divisor;
  }

  private static double remainder(Environment env, double dividend, double divisor) {
    // The work is a long division, with a turn for each bit of the quotient.
    env.spend(1 + Math.max(0, Math.getExponent(dividend) - Math.getExponent(divisor)) / 16);
    return dividend % divisor;
  }

  private static double log(Environment env, double x, @Nullable Double base) {
    env.spend(ELEMENTARY_STEPS);
    if (base == null) {
      return Logarithms.natural(x);
    } else if (base == 2) {
      return Logarithms.binary(x);
    } else if (base == 10) {
      return Logarithms.decimal(x);
    } else if (base <= 0) {
      throw new Fault("$base must be more than 0, but got " + Describe.value(base));
    }
    env.spend(ELEMENTARY_STEPS);
    return base == 1 ? Double.NaN : Logarithms.natural(x) / Logarithms.natural(base);
  }

  private static Object extreme(Environment env, Object first, List<Object> rest, int direction) {
    if (rest.isEmpty()) {
      return extremeElement(env, first, direction);
    }
    Object best = first;
    for (Object candidate : rest) {
      if (Compare.order(candidate, best, env) * direction > 0) {
        best = candidate;
      }
    }
    return best;
  }

  /** PHP compares the other way round here, which shows with unordered values such as NAN. */
  private static Object extremeElement(Environment env, Object value, int direction) {
    if (!(value instanceof PhpArray array)) {
      throw new Fault(
          "$value must be an array when it is the only argument, but got " + Describe.typed(value));
    }
    if (array.isEmpty()) {
      throw new Fault("$value must have at least one element, but is empty");
    }
    env.spend(array.size());
    int at = array.first();
    Object best = array.valueAt(at);
    for (at = array.next(at); at >= 0; at = array.next(at)) {
      Object candidate = array.valueAt(at);
      if (Compare.order(best, candidate, env) * direction < 0) {
        best = candidate;
      }
    }
    return best;
  }
}
