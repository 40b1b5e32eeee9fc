package dev.formacro.check.mistakes;

import dev.formacro.builtin.registry.Registry;
import dev.formacro.limit.Limits;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.UnaryOperator;
import dev.formacro.text.Utf8;
import dev.formacro.value.Context;
import dev.formacro.value.Convert;
import dev.formacro.value.Null;
import dev.formacro.value.Type;
import org.jspecify.annotations.Nullable;

/** Reads the values that are written out in the source, and converts them as a run would. */
final class Literals extends Context {
  private final Registry registry;

  Literals(Registry registry) {
    // The size of the source bounds the work.
    super(Limits.DEFAULT.withSteps(Long.MAX_VALUE).withMemory(Long.MAX_VALUE));
    this.registry = registry;
  }

  @Override
  public void warn(String code, String message) {}

  /** Returns the value of a scalar or null that is written out, or null for anything else. */
  static @Nullable Object written(@Nullable Expression node) {
    if (node instanceof Expression.StringLiteral text) {
      return text.bytes();
    } else if (node instanceof Expression.IntegerLiteral number) {
      return number.value();
    } else if (node instanceof Expression.FloatLiteral number) {
      return number.value();
    } else if (node instanceof Expression.BooleanLiteral flag) {
      return flag.value();
    } else if (node instanceof Expression.Unary sign && sign.operator() == UnaryOperator.NEGATE) {
      if (sign.operand() instanceof Expression.IntegerLiteral number) {
        return -number.value();
      } else if (sign.operand() instanceof Expression.FloatLiteral number) {
        return -number.value();
      }
    }
    return node instanceof Expression.NullLiteral ? Null.NULL : null;
  }

  /** As {@link #written}, but also reads the library's constants. */
  @Nullable Object value(Expression node) {
    return node instanceof Expression.Constant constant
        ? registry.fixedConstant(Utf8.encode(constant.name()))
        : written(node);
  }

  static boolean isTrue(Expression node) {
    Object value = written(node);
    return value != null && Convert.toBool(value);
  }

  boolean fits(Object value, Type type, boolean strict) {
    return type.coerce(value, strict, this) != null;
  }
}
