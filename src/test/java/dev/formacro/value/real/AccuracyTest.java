package dev.formacro.value.real;

import static java.math.BigDecimal.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Holds the functions to the nearest double, as plain series in BigDecimal find it. */
class AccuracyTest {
  private static final MathContext DIGITS = new MathContext(50);
  private static final int SAMPLES = 500;

  /** Half a unit in the last place, and a little for results that are all but a tie. */
  private static final double TOLERANCE = 0.501;

  private final Random random = new Random(1);

  @Test
  void wholePowers() {
    for (int i = 0; i < SAMPLES; i++) {
      double base = between(0.5, 2);
      int exponent = random.nextInt(2000) - 1000;
      assertNearest(Powers.power(base, exponent), exact(base).pow(exponent, DIGITS));
    }
  }

  @Test
  void subnormalPowers() {
    for (int exponent = 1980; exponent < 2100; exponent++) {
      assertNearest(Powers.power(0.7, exponent), exact(0.7).pow(exponent, DIGITS));
    }
  }

  @Test
  void exponentialsAndLogarithms() {
    for (int i = 0; i < SAMPLES; i++) {
      double x = between(0.01, 5);
      assertNearest(Powers.exp(x), series(exact(x), 0, 1));
      assertInverse(Logarithms.natural(x), x, y -> series(y, 0, 1));
    }
  }

  @Test
  void anglesAndTheirInverses() {
    for (int i = 0; i < SAMPLES; i++) {
      double angle = between(-7, 7);
      assertNearest(Trigonometry.sin(angle), sine(exact(angle)));
      assertNearest(Trigonometry.cos(angle), cosine(exact(angle)));
      assertNearest(Trigonometry.tan(angle), tangent(exact(angle)));
      double ratio = between(-1, 1);
      assertInverse(InverseTrigonometry.asin(ratio), ratio, AccuracyTest::sine);
      assertInverse(InverseTrigonometry.acos(ratio), ratio, AccuracyTest::cosine);
      assertInverse(InverseTrigonometry.atan(angle), angle, AccuracyTest::tangent);
    }
  }

  @Test
  void anglesOfEveryMagnitude() {
    for (int exponent = 0; exponent <= Double.MAX_EXPONENT; exponent++) {
      double angle = Math.scalb(between(1, 2), exponent);
      double near = StrictMath.sin(angle);
      assertThat(Trigonometry.sin(angle)).isBetween(Math.nextDown(near), Math.nextUp(near));
    }
  }

  private double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  private static void assertNearest(double result, BigDecimal truth) {
    assertThat(truth).isBetween(edge(result, -1), edge(result, 1));
  }

  /** The argument must lie between what the function makes of the result's two edges. */
  private static void assertInverse(
      double result, double argument, UnaryOperator<BigDecimal> function) {
    BigDecimal a = function.apply(edge(result, -1));
    BigDecimal b = function.apply(edge(result, 1));
    assertThat(exact(argument)).isBetween(a.min(b), a.max(b));
  }

  private static BigDecimal edge(double result, int side) {
    return exact(result).add(exact(Math.ulp(result)).multiply(exact(side * TOLERANCE)), DIGITS);
  }

  private static BigDecimal sine(BigDecimal x) {
    return series(x, 1, 2);
  }

  private static BigDecimal cosine(BigDecimal x) {
    return series(x, 0, 2);
  }

  private static BigDecimal tangent(BigDecimal x) {
    return sine(x).divide(cosine(x), DIGITS);
  }

  /** Sums x^n / n! from a first n: every term, or every second one with alternating signs. */
  private static BigDecimal series(BigDecimal x, int first, int stride) {
    BigDecimal factor = stride == 1 ? x : x.multiply(x, DIGITS).negate();
    BigDecimal term = first == 0 ? ONE : x;
    BigDecimal sum = term;
    for (long n = (long) first + stride; term.precision() - term.scale() > -30; n += stride) {
      BigDecimal divisor = BigDecimal.valueOf(stride == 1 ? n : n * (n - 1));
      term = term.multiply(factor).divide(divisor, DIGITS);
      sum = sum.add(term, DIGITS);
    }
    return sum;
  }

  private static BigDecimal exact(double number) {
    return new BigDecimal(number);
  }
}
