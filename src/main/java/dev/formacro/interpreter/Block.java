package dev.formacro.interpreter;

import org.jspecify.annotations.Nullable;

/** Statements in a row. Each pays, before it runs, a price set by the size of its expressions. */
final class Block extends Step {
  private final @Nullable Step first;

  /** Links the steps, which then belong to this block. */
  Block(int site, Step[] steps, int[] prices) {
    super(site);
    for (int i = 0; i < steps.length; i++) {
      steps[i].priceInBlock = prices[i];
      steps[i].next = i + 1 < steps.length ? steps[i + 1] : null;
    }
    this.first = steps.length == 0 ? null : steps[0];
  }

  @Override
  @Nullable Object execute(Run run, @Nullable Object[] frame) {
    for (Step step = first; step != null; step = step.next) {
      run.pay(step.priceInBlock, step.site);
      if (step instanceof Expr expr) {
        expr.compute(run, frame);
      } else if (step instanceof Simple.Return result) {
        return result.execute(run, frame);
      } else {
        Object signal = step.execute(run, frame);
        if (signal != null) {
          return signal;
        }
      }
    }
    return null;
  }
}
