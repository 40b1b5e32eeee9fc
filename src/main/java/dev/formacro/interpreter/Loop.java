package dev.formacro.interpreter;

import org.jspecify.annotations.Nullable;

/** {@code for}, {@code while} and {@code do}. */
final class Loop extends Step {
  private final Expr[] start;
  private final Expr condition;
  private final Expr[] updates;
  private final Block body;
  private final boolean bodyFirst;

  /** The price of one round's condition and updates. */
  private final int price;

  Loop(
      int site,
      Expr[] start,
      Expr condition,
      Expr[] updates,
      Block body,
      boolean bodyFirst,
      int price) {
    super(site);
    this.start = start;
    this.condition = condition;
    this.updates = updates;
    this.body = body;
    this.bodyFirst = bodyFirst;
    this.price = price;
  }

  @Override
  @Nullable Object execute(Run run, @Nullable Object[] frame) {
    for (Expr expr : start) {
      expr.execute(run, frame);
    }
    for (boolean skipTest = bodyFirst; ; skipTest = false) {
      run.pay(price, site);
      if (!skipTest && !condition.test(run, frame)) {
        return null;
      }
      Object signal = body.execute(run, frame);
      if (!Jump.goesOn(signal)) {
        return Jump.after(signal);
      }
      for (Expr update : updates) {
        update.execute(run, frame);
      }
    }
  }
}
