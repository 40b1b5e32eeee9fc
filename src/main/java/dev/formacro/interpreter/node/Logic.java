package dev.formacro.interpreter.node;

import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.value.Compare;
import dev.formacro.value.Describe;
import dev.formacro.value.Fault;
import dev.formacro.value.Null;
import dev.formacro.value.Shared;
import org.jspecify.annotations.Nullable;

/** The operators that choose which operands to evaluate. */
public final class Logic {
  private Logic() {}

  /** {@code a && b && c} stops at false, and {@code a || b || c} at true. */
  public static final class ShortCircuit extends Condition {
    private final boolean stopsAt;
    private final Expr[] operands;

    public ShortCircuit(int site, boolean stopsAt, Expr[] operands) {
      super(site);
      this.stopsAt = stopsAt;
      this.operands = operands;
    }

    @Override
    public boolean evalBoolean(Run run, @Nullable Object[] frame) {
      for (Expr operand : operands) {
        if (holds(operand, run, frame) == stopsAt) {
          return stopsAt;
        }
      }
      return !stopsAt;
    }
  }

  /** {@code !a} wants false, and {@code (bool) a} true. */
  public static final class Is extends Condition {
    private final boolean wanted;
    private final Expr operand;

    public Is(int site, boolean wanted, Expr operand) {
      super(site);
      this.wanted = wanted;
      this.operand = operand;
    }

    @Override
    public boolean evalBoolean(Run run, @Nullable Object[] frame) {
      return operand.evalBoolean(run, frame) == wanted;
    }
  }

  /** {@code isset(a)}, whose operand is quiet. */
  public static final class IsSet extends Condition {
    private final Expr operand;

    public IsSet(int site, Expr operand) {
      super(site);
      this.operand = operand;
    }

    @Override
    public boolean evalBoolean(Run run, @Nullable Object[] frame) {
      Object value = operand.evalTransient(run, frame);
      Shared.discard(value);
      return value != Null.NULL;
    }
  }

  /**
   * {@code a ?? b ?? c} gives the first that is not null, and {@code a ?: b ?: c} the first true.
   */
  public static final class FirstOf extends Expr {
    private final boolean needsTruth;
    private final Expr[] operands;

    public FirstOf(int site, boolean needsTruth, Expr... operands) {
      super(site);
      this.needsTruth = needsTruth;
      this.operands = operands;
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      for (int i = 0; i < operands.length - 1; i++) {
        Object value = operands[i].evalTransient(run, frame);
        if (needsTruth ? isTrue(value) : value != Null.NULL) {
          return value;
        }
        Shared.discard(value);
      }
      return operands[operands.length - 1].evalTransient(run, frame);
    }
  }

  /** {@code a ? b : c} */
  public static final class Ternary extends Expr {
    private final Expr condition;
    private final Expr then;
    private final Expr otherwise;

    public Ternary(int site, Expr condition, Expr then, Expr otherwise) {
      super(site);
      this.condition = condition;
      this.then = then;
      this.otherwise = otherwise;
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      return (condition.evalBoolean(run, frame) ? then : otherwise).evalTransient(run, frame);
    }
  }

  /** {@code match}, with a result for each condition. */
  public static final class Match extends Expr {
    private final Selector subject;
    private final Expr[] conditions;
    private final Expr[] results;
    private final @Nullable Expr otherwise;

    public Match(
        int site, Selector subject, Expr[] conditions, Expr[] results, @Nullable Expr otherwise) {
      super(site);
      this.subject = subject;
      this.conditions = conditions;
      this.results = results;
      this.otherwise = otherwise;
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      Object value = subject.expr().evalValue(run, frame);
      Object held = value;
      Object result = null;
      Shared.retain(held);
      try {
        int arm = 0;
        while (arm < conditions.length
            && !matches(value, conditions[arm].evalValue(run, frame), run)) {
          arm++;
        }
        Expr chosen = arm < conditions.length ? results[arm] : otherwise;
        if (chosen == null) {
          run.site = site;
          throw new Fault(
              "no arm of this match takes " + Describe.typed(value) + "; add one, or a default");
        }
        held = subject.afterChoice(held);
        result = chosen.evalTransient(run, frame);
        return result;
      } finally {
        Shared.releaseBeside(held, result);
      }
    }

    private static boolean matches(Object subject, Object candidate, Run run) {
      boolean same = Compare.identical(subject, candidate, run);
      Shared.discard(candidate);
      return same;
    }
  }
}
