package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.FloatCell;
import dev.formacro.interpreter.runtime.Literal;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.value.Cell;
import dev.formacro.value.Context;
import dev.formacro.value.Numbers;
import dev.formacro.value.Operators;
import dev.formacro.value.Shared;
import org.jspecify.annotations.Nullable;

/** {@code + - * / %}, with numbers on the quick path. */
public final class Arithmetic extends Expr {
  private final Kind kind;
  private final Expr left;
  private final Expr right;

  /** What it adds, if that is a small whole literal; and otherwise 0. */
  private final int offset;

  /** One class serves all five, as a test of the kind is cheaper than a call. */
  public enum Kind implements Operator {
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

  public Arithmetic(int site, Kind kind, Expr left, Expr right) {
    super(site);
    this.kind = kind;
    this.left = left;
    this.right = right;
    int sign = kind == Kind.ADD ? 1 : kind == Kind.SUBTRACT ? -1 : 0;
    this.offset =
        right instanceof Literal literal
                && literal.value instanceof Long amount
                && amount == amount.shortValue()
            ? sign * amount.intValue()
            : 0;
  }

  @Override
  public Object compute(Run run, @Nullable Object[] frame) {
    Object a = left.evalRaw(run, frame);
    if (a instanceof Long x) {
      Object b = right.evalRaw(run, frame);
      run.site = site;
      if (b instanceof Long y) {
        return kind.onInts(x, y);
      }
      return b != null && FloatCell.isFloat(b) && kind != Kind.MODULO
          ? run.real(kind.onFloats((double) x, FloatCell.floatOf(b)))
          : onValues(a, b, run, frame);
    }
    if (a != null && FloatCell.isFloat(a) && kind != Kind.MODULO) {
      double x = FloatCell.floatOf(a);
      Object b = right.evalRaw(run, frame);
      run.site = site;
      if (b != null && FloatCell.isFloat(b)) {
        return run.real(kind.onFloats(x, FloatCell.floatOf(b)));
      }
      return b instanceof Long y
          ? run.real(kind.onFloats(x, (double) y))
          : onValues(x, b, run, frame);
    }
    return OperatorChain.apply(
        Cell.valueOf(left.rawToTransient(a, run, frame)), kind, right, site, run, frame);
  }

  /** As {@link Expr#evalRaw}, and with no call for one operation on two floats at hand. */
  static @Nullable Object evalRawOfFloats(Expr expr, Run run, @Nullable Object[] frame) {
    if (!(expr instanceof Arithmetic node)) {
      return expr.evalRaw(run, frame);
    }
    if (node.left.rawIfLeaf(frame) instanceof FloatCell x
        && node.right.rawIfLeaf(frame) instanceof FloatCell y
        && node.kind != Kind.MODULO) {
      run.site = node.site;
      return run.real(node.kind.onFloats(x.value, y.value));
    }
    return node.compute(run, frame);
  }

  /** As {@link Expr#evalRaw}, and with no call for the likes of {@code $n - 1}. */
  static @Nullable Object evalRawOfOffset(Expr expr, Run run, @Nullable Object[] frame) {
    return expr instanceof Arithmetic node
            && node.offset != 0
            && node.left.rawIfLeaf(frame) instanceof Long x
        ? Numbers.add(x, node.offset)
        : expr.evalRaw(run, frame);
  }

  private Object onValues(Object a, @Nullable Object raw, Run run, @Nullable Object[] frame) {
    Object b = Cell.valueOf(right.rawToTransient(raw, run, frame));
    run.site = site;
    try {
      return kind.apply(a, b, run);
    } finally {
      Shared.discard(b);
    }
  }
}
