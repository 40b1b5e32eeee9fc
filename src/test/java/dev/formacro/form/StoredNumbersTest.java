package dev.formacro.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A number field stores only what it would take again. */
class StoredNumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          25 / 1000000            |    | 0.000025
          -1 / 30000              |    | -0.000033333333333333
          0.0001                  |    | 0.0001
          3 * 0.6                 |    | 1.8
          -0.0                    |    | 0
          123456789012345 * 1.5   |    | 185185183518517.5
          99999999999999.9        |    | 99999999999999.9
          1e14                    |    | 100000000000000
          PHP_INT_MAX + 1         |    | 9223372036854776000
          -1.5e25                 |    | -15000000000000000000000000
          '' . 2.5e-5             |    | 0.000025
          '1e3'                   |    | 1000
          0.00035 / 10 - 0.00001  | 5  | 0.00003
          -1e-200                 | 2  | 0.00
          0.005                   | 2  | 0.01
          0.0005                  | 2  | 0.00
          123456789012345 * 1.5   | 2  | 185185183518517.50
          """)
  void storesPlainDigits(String expression, Integer decimals, String stored) {
    assertThat(computed(expression, decimals).get("c")).isEqualTo(stored);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1e100|",
        "-1e300|",
        "1e-100|",
        "1 / 3e90|",
        "5e-324|",
        "1e99|2",
        "str_repeat('9', 101)|"
      })
  void aResultPastTheDigitsIsAnErrorOnItsField(String expression, Integer decimals) {
    Submission result = computed(expression, decimals);
    assertThat(result.invalidFields()).containsExactly("c");
    assertThat(result.errors().get(0).diagnostic().orElseThrow().message())
        .endsWith("a number of at most 100 digits, written out");
  }

  @Test
  void textThatNoFloatHoldsIsAnError() {
    assertThat(computed("'1e999'", null).invalidFields()).containsExactly("c");
  }

  @Test
  void decimalsCountAmongThePostedDigits() {
    Form form = Form.builder().field(Field.number("n").decimals(2)).build();
    assertThat(form.submit(Map.of("n", "9".repeat(98))).valid()).isTrue();
    assertThat(form.submit(Map.of("n", "9".repeat(99))).invalidFields()).containsExactly("n");
  }

  @Test
  void floatsOfEverySizeAreStoredExactlyEnoughAndTakenAgain() {
    Form form =
        Form.builder()
            .plainValues()
            .field(Field.number("c").compute("$values['c'] = $values['float'];").editable())
            .build();
    Random random = new Random(4);
    for (int i = 0; i < 2000; i++) {
      double real = (random.nextDouble() - 0.5) * Math.pow(10, random.nextInt(170) - 75);
      String stored = (String) form.submit(Map.of("float", real)).get("c");
      if (Math.abs(real) >= 1e14) {
        assertThat(Double.parseDouble(stored)).isEqualTo(real);
      } else {
        assertThat(new BigDecimal(stored))
            .isEqualByComparingTo(new BigDecimal(real).round(new MathContext(14)));
      }
      Submission again = form.submit(Map.of("c", stored));
      assertThat(again.errors()).isEmpty();
      assertThat(again.get("c")).isEqualTo(stored);
    }
  }

  private static Submission computed(String expression, Integer decimals) {
    Field field = Field.number("c").compute("$values['c'] = " + expression + ";");
    return Form.builder()
        .plainValues()
        .field(decimals == null ? field : field.decimals(decimals))
        .build()
        .submit(Map.of());
  }
}
