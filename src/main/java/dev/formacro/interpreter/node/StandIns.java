package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.interpreter.runtime.Stmt;
import dev.formacro.value.Shared;
import org.jspecify.annotations.Nullable;

/**
 * A result that is written to, as in {@code f()[0] = 1}, stands in a slot as if that were a
 * variable. These nodes empty such slots once the expression or statement that uses them is done.
 */
public final class StandIns {
  private StandIns() {}

  /** Empties a slot, and spares a result that may lie in it. */
  static void clear(@Nullable Object[] frame, int slot, @Nullable Object result) {
    Object content = frame[slot];
    frame[slot] = null;
    Shared.releaseBeside(content, result);
  }

  private static void clear(@Nullable Object[] frame, int[] slots, @Nullable Object result) {
    for (int slot : slots) {
      clear(frame, slot, result);
    }
  }

  /** An expression with stand-ins. */
  public static final class OfExpression extends Expr {
    private final Expr inner;
    private final int[] slots;

    public OfExpression(Expr inner, int[] slots) {
      super(inner.site);
      this.inner = inner;
      this.slots = slots;
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      Object result = null;
      try {
        result = inner.compute(run, frame);
        return result;
      } finally {
        clear(frame, slots, result);
      }
    }

    @Override
    public Object evalReferable(Run run, @Nullable Object[] frame) {
      Object result = null;
      try {
        result = inner.evalReferable(run, frame);
        return result;
      } finally {
        clear(frame, slots, result);
      }
    }
  }

  /** A statement with stand-ins. */
  public static final class OfStatement extends Stmt {
    private final Stmt inner;
    private final int[] slots;

    public OfStatement(Stmt inner, int[] slots) {
      super(inner.site);
      this.inner = inner;
      this.slots = slots;
    }

    @Override
    public @Nullable Object execute(Run run, @Nullable Object[] frame) {
      Object signal = null;
      try {
        signal = inner.execute(run, frame);
        return signal;
      } finally {
        clear(frame, slots, signal);
      }
    }
  }
}
