package dev.formacro.interpreter;

import org.jspecify.annotations.Nullable;

/** Statements in a row. Each pays, before it runs, a price set by the size of its expressions. */
final class Block extends Step {
  private final Step[] steps;
  private final int[] prices;

  Block(int site, Step[] steps, int[] prices) {
    super(site);
    this.steps = steps;
    this.prices = prices;
  }

  @Override
  @Nullable Object execute(Run run, @Nullable Object[] frame) {
    for (int i = 0; i < steps.length; i++) {
      Step step = steps[i];
      run.pay(prices[i], step.site);
      Object signal = step.execute(run, frame);
      if (signal != null) {
        return signal;
      }
    }
    return null;
  }
}
