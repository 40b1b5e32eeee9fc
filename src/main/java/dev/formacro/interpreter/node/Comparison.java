package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.FloatCell;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.value.Cell;
import dev.formacro.value.Compare;
import dev.formacro.value.GrowingText;
import dev.formacro.value.Shared;
import org.jspecify.annotations.Nullable;

/** {@code == != === !== < <= > >=}, with numbers on the quick path. */
public final class Comparison extends Condition {
  private static final int LESS = 1;
  private static final int SAME = 2;
  private static final int MORE = 4;
  private static final int UNORDERED = 8;

  public enum Kind {
    EQUAL(SAME),
    NOT_EQUAL(LESS | MORE | UNORDERED),
    IDENTICAL(SAME),
    NOT_IDENTICAL(LESS | MORE | UNORDERED),
    BELOW(LESS),
    AT_MOST(LESS | SAME),
    ABOVE(MORE),
    AT_LEAST(MORE | SAME);

    private final int outcomes;

    Kind(int outcomes) {
      this.outcomes = outcomes;
    }
  }

  private final Kind kind;
  private final int outcomes;
  private final boolean strict;
  private final boolean isEquality;
  final Expr left;
  final Expr right;

  public Comparison(int site, Kind kind, Expr left, Expr right) {
    super(site);
    this.kind = kind;
    this.outcomes = kind.outcomes;
    this.strict = kind == Kind.IDENTICAL || kind == Kind.NOT_IDENTICAL;
    this.isEquality = strict || kind == Kind.EQUAL || kind == Kind.NOT_EQUAL;
    this.left = left;
    this.right = right;
  }

  @Override
  public boolean evalBoolean(Run run, @Nullable Object[] frame) {
    Object a = left.evalRaw(run, frame);
    if (a instanceof String text && isEquality && right.rawIfLeaf(frame) instanceof String other) {
      run.site = site;
      boolean same = strict ? Compare.sameBytes(text, other, run) : Compare.equal(text, other, run);
      return accepts(same ? SAME : UNORDERED);
    }
    if (!(a instanceof Long x)) {
      return onOther(toStorable(left.rawToTransient(a, run, frame)), run, frame);
    }
    Object b = right.evalRaw(run, frame);
    if (b instanceof Long y) {
      return onInts(x, y);
    }
    return onIntAndOther(a, right.rawToTransient(b, run, frame), run);
  }

  boolean onInts(long a, long b) {
    return accepts(a < b ? LESS : a > b ? MORE : SAME);
  }

  private boolean onIntAndOther(Object a, Object b, Run run) {
    boolean holds = onValues(a, b, run);
    Shared.discard(b);
    return holds;
  }

  private boolean onOther(Object a, Run run, @Nullable Object[] frame) {
    Object b = null;
    Shared.retain(a);
    try {
      b = right.evalTransient(run, frame);
      return onFloatsOrValues(a, b, run);
    } finally {
      Shared.release(a);
      Shared.discard(b);
    }
  }

  private boolean onFloatsOrValues(Object a, Object b, Run run) {
    if (a instanceof Double x && FloatCell.isFloat(b)) {
      double y = FloatCell.floatOf(b);
      return accepts(x < y ? LESS : x > y ? MORE : x == y ? SAME : UNORDERED);
    }
    return onValues(a, b, run);
  }

  private boolean accepts(int outcome) {
    return (outcomes & outcome) != 0;
  }

  private boolean onValues(Object first, Object second, Run run) {
    run.site = site;
    if (differsInLength(first, second) || differsInLength(second, first)) {
      return accepts(UNORDERED);
    }
    Object a = Cell.valueOf(first);
    Object b = Cell.valueOf(second);
    return switch (kind) {
      case EQUAL -> Compare.equal(a, b, run);
      case NOT_EQUAL -> !Compare.equal(a, b, run);
      case IDENTICAL -> Compare.identical(a, b, run);
      case NOT_IDENTICAL -> !Compare.identical(a, b, run);
      case BELOW -> Compare.order(a, b, run) < 0;
      case AT_MOST -> Compare.order(a, b, run) <= 0;
      case ABOVE -> Compare.order(b, a, run) < 0;
      case AT_LEAST -> Compare.order(b, a, run) <= 0;
    };
  }

  /** Spares a growing text its copy in tests such as {@code $text != ''}. */
  private boolean differsInLength(Object a, Object b) {
    if (!(a instanceof GrowingText text)) {
      return false;
    }
    if (strict) {
      return !(b instanceof CharSequence other) || other.length() != text.length();
    }
    return isEquality && b instanceof String other && other.isEmpty();
  }
}
