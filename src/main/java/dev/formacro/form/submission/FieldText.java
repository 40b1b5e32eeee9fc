package dev.formacro.form.submission;

import dev.formacro.binding.HostScalars;
import dev.formacro.form.definition.FieldType;
import dev.formacro.form.plan.FieldNode;
import dev.formacro.form.typing.Conventions;
import dev.formacro.form.typing.TypedDates;
import dev.formacro.form.typing.TypedNumbers;
import dev.formacro.form.typing.Unreadable;
import dev.formacro.limit.meter.Budget;
import dev.formacro.value.FloatDigits;
import dev.formacro.value.FloatText;
import dev.formacro.value.NumericText;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns posted and computed values into the text that a field stores, or throws Unreadable. */
final class FieldText {
  static final String WRONG_SHAPE = "This value is not of the kind that the field takes.";

  /** The significant digits that PHP prints of a float. */
  private static final int PRINTED_DIGITS = 14;

  /** PHP prints an exponent if the point is further to the left than in 0.0001. */
  private static final int FIRST_PLAIN_POINT = -3;

  private static final int PARSE_STEPS = 4;
  private static final int DECIMAL_STEPS = 8;

  private final Conventions conventions;
  private final Budget budget;

  FieldText(Conventions conventions, Budget budget) {
    this.conventions = conventions;
    this.budget = budget;
  }

  /** Returns a single value, or the one in a list of one. */
  @Nullable Object single(@Nullable Object raw) {
    List<?> list = raw instanceof String ? null : PostedShapes.elements(raw, budget);
    if (list != null && list.size() > 1) {
      throw new Unreadable("Give only one value.");
    }
    return list == null ? raw : list.isEmpty() ? null : list.get(0);
  }

  /** Returns the texts of a field with choices, without empty ones. */
  List<String> choices(@Nullable Object raw, boolean computed) {
    List<?> list = PostedShapes.elements(raw, budget);
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < (list == null ? 1 : list.size()); i++) {
      FormValues.payForFields(1, budget);
      Object value = list == null ? raw : list.get(i);
      String text = computed ? printed(value) : text(value);
      if (!text.isEmpty()) {
        texts.add(text);
      }
    }
    return texts;
  }

  /** Reads a single posted value. One that is a number already owes nothing to the locale. */
  String posted(FieldNode node, @Nullable Object value) {
    if (node.type() == FieldType.NUMBER && value instanceof Boolean) {
      throw TypedNumbers.expected(conventions);
    } else if (node.type() == FieldType.DATE && value instanceof Boolean) {
      throw TypedDates.expected(conventions);
    }
    return typed(node, text(value), value instanceof Number ? Conventions.NONE : conventions);
  }

  /** Reads a single value that a macro gave its field. */
  String computed(FieldNode node, @Nullable Object value) {
    if (node.type() != FieldType.TEXT && value instanceof Boolean) {
      throw new Unreadable(WRONG_SHAPE);
    }
    Double real = node.type() == FieldType.NUMBER ? floatIn(value) : null;
    if (real == null) {
      return typed(node, printed(value), Conventions.NONE);
    }
    return typed(node, plain(real, node.definition().decimals()), Conventions.NONE);
  }

  /** Returns a float, also one that the macro has made text of, such as 2.5E-5; or null. */
  private @Nullable Double floatIn(@Nullable Object value) {
    Object number = value;
    if (value instanceof String text && (text.contains("e") || text.contains("E"))) {
      number = NumericText.whole(text, budget);
    }
    return number instanceof Double real ? real : null;
  }

  /**
   * Writes a computed float without an exponent. The digits that PHP prints have no binary tail, so
   * they are taken unless they stop short of the point, or of the field's decimals.
   */
  private String plain(double real, @Nullable Integer decimals) {
    if (!Double.isFinite(real)) {
      throw new Unreadable(WRONG_SHAPE);
    }
    budget.spend(FloatDigits.cost(real));
    FloatDigits printed = FloatDigits.significant(real, PRINTED_DIGITS);
    if (decimals == null) {
      return printed.point() > PRINTED_DIGITS ? text(real) : TypedNumbers.exact(real, printed);
    } else if (printed.point() < -decimals) {
      return "0";
    }
    int before =
        printed.point() < FIRST_PLAIN_POINT ? printed.point() : widthBeforePoint(real, printed);
    return before + decimals < PRINTED_DIGITS ? TypedNumbers.exact(real, printed) : text(real);
  }

  private static int widthBeforePoint(double real, FloatDigits digits) {
    return Math.max(1, digits.point()) + (real < 0 ? 1 : 0);
  }

  private String typed(FieldNode node, String text, Conventions typedIn) {
    if (node.type() == FieldType.TEXT || text.isEmpty()) {
      return text;
    }
    budget.spend(PARSE_STEPS + text.length());
    return node.type() == FieldType.DATE
        ? TypedDates.read(text, typedIn)
        : rounded(node, TypedNumbers.read(text, typedIn));
  }

  private String rounded(FieldNode node, String exact) {
    Integer decimals = node.definition().decimals();
    if (decimals == null || exact.isEmpty()) {
      return exact;
    }
    budget.spend(DECIMAL_STEPS + decimals);
    // Rounding and filling up can make more digits than the field would take again.
    return TypedNumbers.read(TypedNumbers.round(exact, decimals), Conventions.NONE);
  }

  private String printed(@Nullable Object value) {
    return value instanceof Double real && Double.isFinite(real)
        ? FloatText.echo(real, budget)
        : text(value);
  }

  private String text(@Nullable Object value) {
    if (value instanceof String text) {
      budget.scan(text.length());
      if (text.indexOf('\r') < 0) {
        return text;
      }
      budget.spend(budget.allocateString(text.length()) / 4);
      return text.replace("\r\n", "\n");
    } else if (value == null || value instanceof Boolean) {
      return Boolean.TRUE.equals(value) ? "1" : "";
    } else if (value instanceof Long number) {
      return number.toString();
    } else if (value instanceof Double real && Double.isFinite(real)) {
      budget.spend(DECIMAL_STEPS + 4L * FloatDigits.cost(real));
      return TypedNumbers.exact(real, FloatDigits.shortest(real));
    }
    return text(simpler(value));
  }

  private Object simpler(Object value) {
    if (value instanceof BigDecimal || value instanceof BigInteger) {
      budget.spend(TypedNumbers.MAX_DIGITS);
      return TypedNumbers.exact(
          value instanceof BigInteger whole ? new BigDecimal(whole) : (BigDecimal) value);
    } else if (value instanceof CharSequence text) {
      budget.allocateString(text.length());
      return text.toString();
    }
    Object scalar = value instanceof Map ? null : HostScalars.convert(value, budget);
    if (scalar == null) {
      throw new Unreadable(WRONG_SHAPE);
    }
    return scalar;
  }
}
