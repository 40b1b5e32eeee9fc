package dev.formacro.builtin.helper;

import dev.formacro.builtin.decimal.DecimalSum;
import dev.formacro.builtin.registry.Environment;
import dev.formacro.text.Numeral;
import dev.formacro.value.Bytes;
import dev.formacro.value.Null;
import dev.formacro.value.NumericText;
import dev.formacro.value.Operators;
import dev.formacro.value.PhpArray;
import org.jspecify.annotations.Nullable;

/**
 * The sum and the mean of the answers that are not blank. Each is an int where PHP's arithmetic
 * would give one, and otherwise the float nearest to the exact result.
 */
final class Total {
  private final Environment env;
  private long answers;

  /** The ints, for as long as they fit. */
  private long whole;

  /** All else; null while the sum is an int. */
  private @Nullable DecimalSum decimals;

  Total(Environment env, Object value) {
    this.env = env;
    add(value, 1);
  }

  Object sum() {
    return over(1);
  }

  Object average() {
    return answers == 0 ? Null.NULL : over(answers);
  }

  private Object over(long count) {
    if (decimals == null && whole % count == 0) {
      return whole / count;
    }
    moveWholeToDecimals();
    return decimals().over(count);
  }

  private void add(Object value, int depth) {
    if (value instanceof PhpArray list) {
      env.descend(depth);
      env.spend(list.size());
      for (int at = list.first(); at >= 0; at = list.next(at)) {
        add(list.valueAt(at), depth + 1);
      }
    } else if (value instanceof String text) {
      if (!Bytes.isBlank(text, env)) {
        addText(text);
      }
    } else if (value != Null.NULL) {
      Number number = Operators.operand(value, "+", env);
      if (number instanceof Long integer) {
        addInteger(integer);
      } else {
        decimals().add(number.doubleValue());
        answers++;
      }
    }
  }

  private void addText(String text) {
    Numeral numeral = NumericText.numeral(text);
    env.spend(1 + (numeral.exponentEnd() >> 3));
    if (!numeral.hasDigits() || numeral.exponentEnd() < text.length()) {
      // Called for the error or the warning that arithmetic gives.
      Operators.operand(text, "+", env);
    }
    Long integer = numeral.toLong();
    if (integer != null) {
      addInteger(integer);
    } else {
      decimals().add(numeral);
      answers++;
    }
  }

  private void addInteger(long integer) {
    long sum = whole + integer;
    if (((whole ^ sum) & (integer ^ sum)) < 0) {
      moveWholeToDecimals();
    }
    whole += integer;
    answers++;
  }

  private void moveWholeToDecimals() {
    decimals().add(whole);
    whole = 0;
  }

  private DecimalSum decimals() {
    if (decimals == null) {
      decimals = new DecimalSum(env);
    }
    return decimals;
  }
}
