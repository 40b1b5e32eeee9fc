package dev.formacro.interpreter.observe;

import dev.formacro.binding.Preview;
import dev.formacro.diagnostic.Span;
import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.FunctionValue;
import dev.formacro.limit.Limits;
import dev.formacro.limit.meter.Abort;
import dev.formacro.value.Context;
import dev.formacro.value.Increment;
import dev.formacro.value.Ref;
import dev.formacro.value.Shared;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass of a run through a {@link Probe}, with the values seen on the way. */
final class Observation {
  private static final int MOST_OPERANDS = 8;

  /** An operand, with its value as {@link #keep} leaves it. */
  record Operand(Span span, Object kept) {}

  /** The text for a value that may have changed by the time that the trace is made. */
  private record Shown(String text) {}

  private static final Shown ARRAY = new Shown("[...]");

  final Probe probe;
  final List<Operand> operands = new ArrayList<>(0);

  /** Whether it is sure of a place in the trace, and so worth the work of showing arrays. */
  final boolean detailed;

  long order;
  private @Nullable Object value;

  Observation(Probe probe, boolean detailed) {
    this.probe = probe;
    this.detailed = detailed;
  }

  void addOperand(Span span, Object content) {
    if (operands.size() < MOST_OPERANDS) {
      operands.add(new Operand(span, keep(content)));
    }
  }

  void setValue(@Nullable Object content) {
    value = content == null ? null : keep(content);
  }

  String value() {
    return value == null ? "" : show(value);
  }

  static String show(Object kept) {
    return kept instanceof Shown shown ? shown.text : Preview.of(kept);
  }

  /** Returns what {@code $a++} left in its variable, given what it returned. */
  static Object incremented(Object old, int change) {
    Object value = Expr.toStorable(old);
    try {
      return value instanceof Shared ? new Shown("...") : Increment.by(change, value, new Aside());
    } catch (Abort tooLong) {
      return new Shown("...");
    }
  }

  private Object keep(Object content) {
    Object direct = Expr.toStorable(Ref.skip(content));
    if (!(direct instanceof Shared)) {
      return direct;
    } else if (direct instanceof CharSequence growing) {
      return Preview.start(growing);
    }
    return (detailed || direct instanceof FunctionValue) ? new Shown(Preview.of(direct)) : ARRAY;
  }

  /** Stands in for the run in a little work that is not the macro's. */
  private static final class Aside extends Context {
    private static final Limits ALLOWANCE = Limits.DEFAULT.withSteps(100);

    Aside() {
      super(ALLOWANCE);
    }

    @Override
    public void warn(String code, String message) {
      // The run itself has warned of the same.
    }
  }
}
