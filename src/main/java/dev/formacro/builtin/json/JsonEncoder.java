package dev.formacro.builtin.json;

import static dev.formacro.builtin.json.JsonFlag.FORCE_OBJECT;
import static dev.formacro.builtin.json.JsonFlag.NUMERIC_CHECK;
import static dev.formacro.builtin.json.JsonFlag.PARTIAL_OUTPUT_ON_ERROR;
import static dev.formacro.builtin.json.JsonFlag.PRESERVE_ZERO_FRACTION;
import static dev.formacro.builtin.json.JsonFlag.PRETTY_PRINT;
import static dev.formacro.builtin.json.JsonFlag.THROW_ON_ERROR;

import dev.formacro.limit.meter.Budget;
import dev.formacro.value.Ancestors;
import dev.formacro.value.Fault;
import dev.formacro.value.FloatText;
import dev.formacro.value.NumericText;
import dev.formacro.value.ObjectValue;
import dev.formacro.value.PhpArray;
import dev.formacro.value.TextBuilder;

/** Writes a value as json_encode does. */
public final class JsonEncoder {
  private static final int STEPS_PER_ELEMENT = 2;
  private static final int INDENT = 4;

  private final long flags;
  private final int deepest;
  private final Budget budget;
  private final TextBuilder json;
  private final StringEncoder strings;
  private final Ancestors ancestors;
  private boolean failed;

  private JsonEncoder(long flags, int deepest, Budget budget) {
    this.flags = flags;
    this.deepest = deepest;
    this.budget = budget;
    this.json = new TextBuilder(budget);
    this.strings = new StringEncoder(json, flags, budget);
    this.ancestors = new Ancestors(budget);
  }

  /** Returns a value's JSON, or false if it has none. */
  public static Object encode(Object value, long flags, int deepest, Budget budget) {
    budget.spend(STEPS_PER_ELEMENT);
    JsonEncoder encoder = new JsonEncoder(flags, deepest, budget);
    encoder.value(value);
    return encoder.failed ? false : encoder.json.build();
  }

  private void value(Object value) {
    if (value instanceof String text) {
      stringOrNumber(text);
    } else if (value instanceof Long number) {
      json.append(number);
    } else if (value instanceof Double number) {
      real(number);
    } else if (value instanceof PhpArray array) {
      container(array, FORCE_OBJECT.isIn(flags) || !array.isList(budget));
    } else if (value instanceof ObjectValue) {
      container(PhpArray.EMPTY, true);
    } else {
      json.append(value instanceof Boolean flag ? flag.toString() : "null");
    }
  }

  private void stringOrNumber(String text) {
    Number number = NUMERIC_CHECK.isIn(flags) ? NumericText.whole(text, budget) : null;
    if (number != null && Double.isFinite(number.doubleValue())) {
      value(number);
    } else {
      string(text, "null");
    }
  }

  private void string(String text, String standIn) {
    if (!strings.write(text)) {
      fail("a string is not valid UTF-8; cut text with mb_substr(), not substr()", standIn);
    }
  }

  private void real(double number) {
    if (!Double.isFinite(number)) {
      fail("JSON has no INF or NAN", "0");
      return;
    }
    String digits = FloatText.shortest(number, budget);
    json.append(digits.replace('E', 'e'));
    if (PRESERVE_ZERO_FRACTION.isIn(flags) && digits.indexOf('.') < 0) {
      json.append(".0");
    }
  }

  private void container(PhpArray array, boolean withKeys) {
    if (ancestors.depth() >= deepest) {
      fail("the arrays are nested deeper than $depth allows", "");
    }
    if (failed) {
      return;
    }
    if (!ancestors.enter(array)) {
      fail("an array contains itself", "null");
      return;
    }
    json.append(withKeys ? '{' : '[');
    elements(array, withKeys);
    ancestors.leave();
    if (!array.isEmpty()) {
      newLine();
    }
    json.append(withKeys ? '}' : ']');
  }

  private void elements(PhpArray array, boolean withKeys) {
    int first = array.first();
    for (int at = first; at >= 0 && !failed; at = array.next(at)) {
      budget.spend(STEPS_PER_ELEMENT);
      if (at != first) {
        json.append(',');
      }
      newLine();
      if (withKeys) {
        string(array.keyAt(at).toString(), "\"\"");
        json.append(PRETTY_PRINT.isIn(flags) ? ": " : ":");
      }
      value(array.valueAt(at));
    }
  }

  private void newLine() {
    if (PRETTY_PRINT.isIn(flags)) {
      json.append('\n').repeat(' ', (long) INDENT * ancestors.depth());
    }
  }

  private void fail(String reason, String standIn) {
    if (PARTIAL_OUTPUT_ON_ERROR.isIn(flags)) {
      json.append(standIn);
    } else if (THROW_ON_ERROR.isIn(flags)) {
      throw new Fault("$value cannot be written as JSON: " + reason);
    } else {
      failed = true;
    }
  }
}
