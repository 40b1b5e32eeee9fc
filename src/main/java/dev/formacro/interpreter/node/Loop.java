package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.interpreter.runtime.Stmt;
import dev.formacro.value.Shared;
import org.jspecify.annotations.Nullable;

/** {@code for}, {@code while} and {@code do}. */
public final class Loop extends Stmt {
  private final Expr[] start;
  private final Expr condition;
  private final @Nullable Expr update;
  private final Block body;
  private final boolean bodyFirst;

  /** The price of one round's condition and updates. */
  private final int price;

  public Loop(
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
    this.update =
        updates.length > 1 ? new Sequence(site, updates) : updates.length == 1 ? updates[0] : null;
    this.body = body;
    this.bodyFirst = bodyFirst;
    this.price = price;
  }

  @Override
  public @Nullable Object execute(Run run, @Nullable Object[] frame) {
    for (Expr expr : start) {
      expr.execute(run, frame);
    }
    for (boolean skipTest = bodyFirst; ; skipTest = false) {
      run.pay(price, site);
      if (!skipTest && !Condition.holds(condition, run, frame)) {
        return null;
      }
      Object signal = body.execute(run, frame);
      if (!Jump.goesOn(signal)) {
        return Jump.after(signal);
      }
      if (update instanceof Updates.Counter counter) {
        counter.compute(run, frame);
      } else if (update != null) {
        Shared.discard(update.compute(run, frame));
      }
    }
  }
}
