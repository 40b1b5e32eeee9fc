package dev.formacro.builtin.decimal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.limit.Limits;
import dev.formacro.limit.meter.Budget;
import dev.formacro.text.Numeral;
import dev.formacro.value.FloatDigits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalSumTest {
  private final Random random = new Random(1);
  private final Budget budget = new Budget(Limits.DEFAULT.withSteps(1_000_000_000));

  @Test
  void aFloatCountsAsItsShortestDecimal() {
    for (int i = 0; i < 20_000; i++) {
      assertCountsAsShortest(anyFloat());
    }
    for (int power = -80; power <= 80; power++) {
      for (double round : new double[] {Math.scalb(1.0, power), Double.parseDouble("1e" + power)}) {
        assertCountsAsShortest(Math.nextDown(round));
        assertCountsAsShortest(round);
        assertCountsAsShortest(Math.nextUp(round));
      }
    }
  }

  @Test
  void givesTheFloatNearestToTheExactSumAndMean() {
    for (int i = 0; i < 2000; i++) {
      DecimalSum sum = new DecimalSum(budget);
      BigDecimal exact = BigDecimal.ZERO;
      int count = 1 + random.nextInt(i % 50 == 0 ? 500 : 6);
      int kinds = 1 + random.nextInt(4);
      for (int term = 0; term < count; term++) {
        exact = exact.add(addAny(sum, random.nextInt(kinds)));
      }
      BigDecimal mean = exact.divide(BigDecimal.valueOf(count), new MathContext(200));

      assertThat(sum.over(1)).isEqualTo(Double.parseDouble(exact.toString()));
      assertThat(sum.over(count)).isEqualTo(Double.parseDouble(mean.toString()));
    }
  }

  @Test
  void carriesWithoutLoss() {
    DecimalSum sum = new DecimalSum(budget);
    for (int i = 0; i < 1000; i++) {
      sum.add(Numeral.at("-9999999999999.99", 0));
    }
    sum.add(10_000_000_000_000_000L);

    assertThat(sum.over(1)).isEqualTo(10.0);
  }

  @Test
  void amountsAndQuotientsCostNoStepsOfTheirOwn() {
    DecimalSum sum = new DecimalSum(budget);
    for (int i = 1; i <= 10_000; i++) {
      sum.add(i / 100.0);
      sum.add(i / 7.0);
      sum.add(Numeral.at(i + ".95", 0));
    }
    sum.over(30_000);

    assertThat(budget.stepsSpent()).isLessThan(300);
  }

  private void assertCountsAsShortest(double number) {
    DecimalSum sum = new DecimalSum(budget);
    sum.add(number);
    sum.add(Numeral.at(shortest(number).negate().toString(), 0));

    assertThat(sum.over(1)).as("what is left of %s", number).isZero();
  }

  private BigDecimal addAny(DecimalSum sum, int kind) {
    if (kind == 1) {
      double number = anyFloat();
      sum.add(number);
      return shortest(number);
    } else if (kind == 2) {
      long number = random.nextLong() >> random.nextInt(64);
      sum.add(number);
      return BigDecimal.valueOf(number);
    }
    BigInteger units = new BigInteger(random.nextInt(kind == 0 ? 54 : 200), random);
    int places = kind == 0 ? random.nextInt(4) : random.nextInt(-20, 60);
    BigDecimal number = new BigDecimal(random.nextBoolean() ? units : units.negate(), places);
    sum.add(Numeral.at(random.nextBoolean() ? number.toString() : number.toPlainString(), 0));
    return number;
  }

  private double anyFloat() {
    return switch (random.nextInt(3)) {
      case 0 -> random.nextInt() / Math.pow(10, random.nextInt(12));
      case 1 -> Math.scalb((double) (random.nextLong() >> random.nextInt(64)), -random.nextInt(40));
      default -> Math.scalb(random.nextDouble() - 0.5, random.nextInt(-40, 60));
    };
  }

  private static BigDecimal shortest(double number) {
    FloatDigits digits = FloatDigits.shortest(number);
    return new BigDecimal((number < 0 ? "-0." : "0.") + digits.digits() + "e" + digits.point());
  }
}
