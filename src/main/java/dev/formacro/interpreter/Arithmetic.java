package dev.formacro.interpreter;

import dev.formacro.value.Cell;
import dev.formacro.value.Context;
import dev.formacro.value.Numbers;
import dev.formacro.value.Operators;
import org.jspecify.annotations.Nullable;

/** {@code + - * / %}, with numbers on the quick path. */
final class Arithmetic extends Expr {
  private final Kind kind;
  private final Expr left;
  private final Expr right;

  /** One class serves all five, as a test of the kind is cheaper than a call. */
  enum Kind implements Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    MODULO;

    Number onInts(long a, long b) {
      if (this == ADD) {
        return Numbers.add(a, b);
      } else if (this == SUBTRACT) {
        return Numbers.subtract(a, b);
      } else if (this == MULTIPLY) {
        return Numbers.multiply(a, b);
      }
      return this == DIVIDE ? Numbers.divide(a, b) : Long.valueOf(Numbers.modulo(a, b));
    }

    /** Not for MODULO, whose result is whole. */
    double onFloats(double a, double b) {
      return this == MULTIPLY
          ? a * b
          : this == ADD ? a + b : this == SUBTRACT ? a - b : Numbers.divide(a, b);
    }

    @Override
    public Object apply(Object a, Object b, Context context) {
      return switch (this) {
        case ADD -> Operators.add(a, b, context);
        case SUBTRACT -> Operators.subtract(a, b, context);
        case MULTIPLY -> Operators.multiply(a, b, context);
        case DIVIDE -> Operators.divide(a, b, context);
        case MODULO -> Operators.modulo(a, b, context);
      };
    }
  }

  Arithmetic(int site, Kind kind, Expr left, Expr right) {
    super(site);
    this.kind = kind;
    this.left = left;
    this.right = right;
  }

  @Override
  Object compute(Run run, @Nullable Object[] frame) {
    Object a = left.peek(run, frame);
    if (a instanceof Long x) {
      Object b = right.peek(run, frame);
      run.site = site;
      if (b instanceof Long y) {
        return kind.onInts(x, y);
      }
      return FloatCell.isFloat(b) && kind != Kind.MODULO
          ? run.real(kind.onFloats((double) x, FloatCell.floatOf(b)))
          : kind.apply(a, Cell.valueOf(b), run);
    }
    if (FloatCell.isFloat(a) && kind != Kind.MODULO) {
      double x = FloatCell.floatOf(a);
      Object b = right.peek(run, frame);
      run.site = site;
      if (FloatCell.isFloat(b)) {
        return run.real(kind.onFloats(x, FloatCell.floatOf(b)));
      }
      return b instanceof Long y
          ? run.real(kind.onFloats(x, (double) y))
          : kind.apply(x, Cell.valueOf(b), run);
    }
    return Chain.apply(Cell.valueOf(a), kind, right, site, run, frame);
  }
}
