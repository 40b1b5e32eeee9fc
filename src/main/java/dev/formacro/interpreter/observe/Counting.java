package dev.formacro.interpreter.observe;

import dev.formacro.interpreter.observe.HitCounts.Counter;
import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.interpreter.runtime.Stmt;
import dev.formacro.value.Null;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that count for a {@link CountedProgram}. Each passes on what it wraps as it is, and
 * none pays, warns or holds an array.
 */
final class Counting {
  private Counting() {}

  /** Stands before a statement, and takes its price and its place in the block. */
  static final class OfStatement extends Marker {
    private final Counter counter;
    private final Stmt statement;

    OfStatement(Counter counter, Stmt statement) {
      super(statement.site);
      this.counter = counter;
      this.statement = statement;
      this.next = statement;
    }

    @Override
    public void leadTo(@Nullable Stmt following) {
      statement.leadTo(following);
    }

    @Override
    void pass(Run run, @Nullable Object[] frame) {
      counter.count++;
    }
  }

  /** A condition; or an operand of {@code ??}, which is tested for null. */
  static final class OfTest extends Expr {
    private final Counter yes;
    private final Counter no;
    private final boolean testsNull;
    private final Expr inner;

    OfTest(Counter yes, Counter no, boolean testsNull, Expr inner) {
      super(inner.site);
      this.yes = yes;
      this.no = no;
      this.testsNull = testsNull;
      this.inner = inner;
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      Object value = inner.compute(run, frame);
      count(testsNull ? value == Null.NULL : isTrue(value));
      return value;
    }

    @Override
    public boolean evalBoolean(Run run, @Nullable Object[] frame) {
      boolean holds = inner.evalBoolean(run, frame);
      count(holds);
      return holds;
    }

    private void count(boolean holds) {
      (holds ? yes : no).count++;
    }
  }

  /** The result of an arm of a {@code match}, which is taken even if the result then fails. */
  static final class OfArm extends Expr {
    private final Counter counter;
    private final Expr inner;

    OfArm(Counter counter, Expr inner) {
      super(inner.site);
      this.counter = counter;
      this.inner = inner;
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      counter.count++;
      return inner.compute(run, frame);
    }
  }

  /** The last value that a {@code switch} works out, counted once it has it. */
  static final class OfLastValue extends Expr {
    private final Counter counter;
    private final Expr inner;

    OfLastValue(Counter counter, Expr inner) {
      super(inner.site);
      this.counter = counter;
      this.inner = inner;
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      Object value = inner.compute(run, frame);
      counter.count++;
      return value;
    }
  }
}
