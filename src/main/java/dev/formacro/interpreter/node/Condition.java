package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Run;
import org.jspecify.annotations.Nullable;

/** An expression whose value is a boolean. */
abstract class Condition extends Expr {
  Condition(int site) {
    super(site);
  }

  @Override
  public abstract boolean evalBoolean(Run run, @Nullable Object[] frame);

  @Override
  public final Object compute(Run run, @Nullable Object[] frame) {
    return evalBoolean(run, frame);
  }

  /** Tests a condition. Most compare whole numbers that are at hand, and then cost no call. */
  static boolean holds(Expr condition, Run run, @Nullable Object[] frame) {
    if (condition instanceof Comparison comparison
        && comparison.left.rawIfLeaf(frame) instanceof Long a
        && comparison.right.rawIfLeaf(frame) instanceof Long b) {
      return comparison.onInts(a, b);
    }
    return condition.evalBoolean(run, frame);
  }
}
