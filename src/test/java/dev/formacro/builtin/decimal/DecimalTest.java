package dev.formacro.builtin.decimal;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.limit.Limits;
import dev.formacro.limit.meter.Budget;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalTest {
  private final Random random = new Random(1);
  private final Budget budget = new Budget(Limits.DEFAULT.withSteps(100_000_000));

  @Test
  void roundsAsBigDecimalDoes() {
    for (int i = 0; i < 5000; i++) {
      BigDecimal number =
          new BigDecimal(new BigInteger(random.nextInt(100), random), random.nextInt(20))
              .multiply(BigDecimal.valueOf(random.nextBoolean() ? 5 : -1));
      Decimal decimal = requireNonNull(Decimal.parse(number.toPlainString(), budget));
      int places = random.nextInt(30) - 10;
      assertThat(decimal.round(places, budget).toText(Math.max(0, places), budget))
          .isEqualTo(number.setScale(places, RoundingMode.HALF_UP).toPlainString());
      assertThat(decimal.toWhole(-1, budget).toText(0, budget))
          .isEqualTo(number.setScale(0, RoundingMode.FLOOR).toPlainString());
      assertThat(decimal.toWhole(1, budget).toText(0, budget))
          .isEqualTo(number.setScale(0, RoundingMode.CEILING).toPlainString());
    }
  }

  @Test
  void findsTheRootOnEitherSideOfASquare() {
    for (int bits = 1; bits < 600; bits++) {
      BigInteger root = new BigInteger(bits, random).setBit(bits);
      BigInteger square = root.multiply(root);
      assertThat(Whole.squareRoot(square, budget)).isEqualTo(root);
      assertThat(Whole.squareRoot(square.subtract(BigInteger.ONE), budget))
          .isEqualTo(root.subtract(BigInteger.ONE));
    }
  }

  @Test
  void chargesMoreThanLinearlyForLongNumbers() {
    assertThat(stepsToReadAndWrite(40_000)).isGreaterThan(20 * stepsToReadAndWrite(4000));
    assertThat(stepsToReadAndWrite(10)).isLessThan(5);
  }

  private static long stepsToReadAndWrite(int digits) {
    Budget fresh = new Budget(Limits.DEFAULT);
    String text = "7".repeat(digits);
    assertThat(requireNonNull(Decimal.parse(text, fresh)).toText(0, fresh)).isEqualTo(text);
    return fresh.stepsSpent();
  }
}
