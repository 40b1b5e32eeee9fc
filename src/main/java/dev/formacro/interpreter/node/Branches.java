package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.interpreter.runtime.Stmt;
import dev.formacro.value.Compare;
import dev.formacro.value.Shared;
import org.jspecify.annotations.Nullable;

/** The statements that choose what to run. Each test pays when it is reached. */
public final class Branches {
  private Branches() {}

  /** A condition or a case's value, with its price and its statements. */
  public record Branch(Expr test, int price, Block body) {}

  /**
   * One test of an {@code if}. It does not run its statements, but tells its block where to go on:
   * they are linked to what follows the {@code if}, so that a branch costs no call.
   */
  public static final class If extends Stmt {
    private final Expr test;
    private final int price;
    private final Block body;
    private final @Nullable If elseIf;
    private final @Nullable Block otherwise;
    private @Nullable Stmt whenTrue;
    private @Nullable Stmt whenFalse;

    private If(int site, Branch branch, @Nullable If elseIf, @Nullable Block otherwise) {
      super(site);
      this.test = branch.test;
      this.price = branch.price;
      this.body = branch.body;
      this.elseIf = elseIf;
      this.otherwise = otherwise;
    }

    public static If of(int site, Branch[] branches, @Nullable Block otherwise) {
      If first = new If(site, branches[branches.length - 1], null, otherwise);
      for (int i = branches.length - 2; i >= 0; i--) {
        first = new If(site, branches[i], first, null);
      }
      first.leadTo(null);
      return first;
    }

    @Override
    public void leadTo(@Nullable Stmt following) {
      for (If each = this; each != null; each = each.elseIf) {
        each.whenTrue = each.body.enterBefore(following);
        each.whenFalse =
            each.elseIf != null
                ? each.elseIf
                : each.otherwise != null ? each.otherwise.enterBefore(following) : following;
      }
    }

    @Nullable Stmt choose(Run run, @Nullable Object[] frame) {
      run.pay(price, site);
      return Condition.holds(test, run, frame) ? whenTrue : whenFalse;
    }

    @Override
    public @Nullable Object execute(Run run, @Nullable Object[] frame) {
      return Block.executeFrom(this, run, frame);
    }
  }

  /** {@code switch}. The default case has a place among the others, but its test is not used. */
  public static final class Switch extends Stmt {
    private final Selector subject;
    private final Branch[] cases;
    private final int defaultCase;

    /** With no default, the default case is the number of cases. */
    public Switch(int site, Selector subject, Branch[] cases, int defaultCase) {
      super(site);
      this.subject = subject;
      this.cases = cases;
      this.defaultCase = defaultCase;
    }

    @Override
    public @Nullable Object execute(Run run, @Nullable Object[] frame) {
      Object held = subject.expr().evalValue(run, frame);
      Object signal = null;
      Shared.retain(held);
      try {
        int chosen = choose(held, run, frame);
        held = subject.afterChoice(held);
        for (int i = chosen; i < cases.length && signal == null; i++) {
          run.pay(1, site);
          signal = cases[i].body.execute(run, frame);
        }
        return Jump.after(signal);
      } finally {
        Shared.releaseBeside(held, signal);
      }
    }

    private int choose(Object value, Run run, @Nullable Object[] frame) {
      int i = 0;
      while (i < cases.length && (i == defaultCase || !matches(value, cases[i], run, frame))) {
        i++;
      }

      return i < cases.length ? i : defaultCase;
    }

    private static boolean matches(Object value, Branch branch, Run run, @Nullable Object[] frame) {
      run.pay(branch.price, branch.test.site);
      Object candidate = branch.test.evalValue(run, frame);
      boolean equal = Compare.equal(value, candidate, run);
      Shared.discard(candidate);
      return equal;
    }
  }
}
