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

  /** Links the statements, which then belong to this block. */
  public Block(int site, Stmt[] statements, int[] prices) {
    super(site);
    for (int i = 0; i < statements.length; i++) {
      statements[i].priceInBlock = prices[i];
      if (i > 0) {
        statements[i - 1].leadTo(statements[i]);
      }
    }
    this.first = statements.length == 0 ? null : statements[0];
    this.last = statements.length == 0 ? null : statements[statements.length - 1];
  }

  /** Links its end to a statement, and returns the one at which it starts. */
  public @Nullable Stmt enterBefore(@Nullable Stmt following) {
    if (last != null && following != null) {
      last.leadTo(following);
    }
    return first == null ? following : first;
  }

  /** Joins statements that are already paid for, or pay for themselves. */
  public static Block unpriced(int site, List<Stmt> statements) {
    return new Block(site, statements.toArray(new Stmt[0]), new int[statements.size()]);
  }

  @Override
  public @Nullable Object execute(Run run, @Nullable Object[] frame) {
    return executeFrom(first, run, frame);
  }

  static @Nullable Object executeFrom(@Nullable Stmt start, Run run, @Nullable Object[] frame) {
    Stmt statement = start;
    while (statement != null) {
      if (statement instanceof Branches.If test) {
        statement = test.choose(run, frame);
        continue;
      }
      run.pay(statement.priceInBlock, statement.site);
      if (statement instanceof Expr expr) {
        Shared.discard(expr.compute(run, frame));
      } else {
        Object signal =
            statement instanceof SimpleStatements.Return result
                ? result.execute(run, frame)
                : statement.execute(run, frame);
        if (signal != null) {
          return signal;
        }
      }
      statement = statement.next;
    }
    return null;
  }
}
