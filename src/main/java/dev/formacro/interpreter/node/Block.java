package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.interpreter.runtime.Stmt;
import dev.formacro.value.Shared;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Statements in a row. Each pays, before it runs, a price set by the size of its expressions. */
public final class Block extends Stmt {
  private final @Nullable Stmt first;
  private final @Nullable Stmt last;

  /** Links the steps, which then belong to this block. */
  public Block(int site, Stmt[] steps, int[] prices) {
    super(site);
    for (int i = 0; i < steps.length; i++) {
      steps[i].priceInBlock = prices[i];
      if (i > 0) {
        steps[i - 1].leadTo(steps[i]);
      }
    }
    this.first = steps.length == 0 ? null : steps[0];
    this.last = steps.length == 0 ? null : steps[steps.length - 1];
  }

  /** Links its end to a step, and returns the step at which it starts. */
  @Nullable Stmt enterBefore(@Nullable Stmt following) {
    if (last != null && following != null) {
      last.leadTo(following);
    }
    return first == null ? following : first;
  }

  /** Joins steps that are already paid for, or pay for themselves. */
  public static Block unpriced(int site, List<Stmt> steps) {
    return new Block(site, steps.toArray(new Stmt[0]), new int[steps.size()]);
  }

  @Override
  public @Nullable Object execute(Run run, @Nullable Object[] frame) {
    return executeFrom(first, run, frame);
  }

  static @Nullable Object executeFrom(@Nullable Stmt start, Run run, @Nullable Object[] frame) {
    Stmt step = start;
    while (step != null) {
      if (step instanceof Branches.If test) {
        step = test.choose(run, frame);
        continue;
      }
      run.pay(step.priceInBlock, step.site);
      if (step instanceof Expr expr) {
        Shared.discard(expr.compute(run, frame));
      } else {
        Object signal =
            step instanceof SimpleStatements.Return result
                ? result.execute(run, frame)
                : step.execute(run, frame);
        if (signal != null) {
          return signal;
        }
      }
      step = step.next;
    }
    return null;
  }
}
