package dev.formacro.interpreter.observe;

import dev.formacro.diagnostic.Span;
import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.interpreter.runtime.Stmt;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The observers that report to a {@link Tracer}. Each passes on what it wraps as it is, with one
 * more Java frame, and none pays, warns or holds an array.
 */
final class Tracing {
  private Tracing() {}

  /** Notes what a statement returned or changed. */
  static final class OfStatement extends Stmt {
    private final Tracer tracer;
    private final Probe probe;
    private final Stmt inner;

    OfStatement(Tracer tracer, Probe probe, Stmt inner) {
      super(inner.site);
      this.tracer = tracer;
      this.probe = probe;
      this.inner = inner;
    }

    @Override
    public @Nullable Object execute(Run run, @Nullable Object[] frame) {
      tracer.recorder().begin(probe);
      Object signal = inner.execute(run, frame);
      tracer.recorder().end(signal);
      return signal;
    }
  }

  /** An assignment, what a {@code switch} or {@code match} compares, or a part of a loop's head. */
  static final class OfValue extends Expr {
    private final Tracer tracer;
    private final Probe probe;
    private final Expr inner;

    /** What {@code $a++} or {@code $a--} has added to the value that it gives; otherwise 0. */
    private final int added;

    OfValue(Tracer tracer, Probe probe, Expr inner, int added) {
      super(inner.site);
      this.tracer = tracer;
      this.probe = probe;
      this.inner = inner;
      this.added = added;
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      tracer.recorder().begin(probe);
      return end(inner.compute(run, frame));
    }

    @Override
    public Object evalReferable(Run run, @Nullable Object[] frame) {
      tracer.recorder().begin(probe);
      return end(inner.evalReferable(run, frame));
    }

    private Object end(Object value) {
      tracer.recorder().end(added == 0 ? value : Observation.incremented(value, added));
      return value;
    }
  }

  /** The condition of a statement or a ternary. */
  static final class OfCondition extends Expr {
    private final Tracer tracer;
    private final Probe probe;
    private final Expr inner;

    OfCondition(Tracer tracer, Probe probe, Expr inner) {
      super(inner.site);
      this.tracer = tracer;
      this.probe = probe;
      this.inner = inner;
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      tracer.recorder().begin(probe);
      Object value = inner.compute(run, frame);
      tracer.recorder().end(isTrue(value));
      return value;
    }

    @Override
    public boolean evalBoolean(Run run, @Nullable Object[] frame) {
      tracer.recorder().begin(probe);
      boolean holds = inner.evalBoolean(run, frame);
      tracer.recorder().end(holds);
      return holds;
    }
  }

  /** A variable, element or call whose value the event around it shows. */
  static final class OfOperand extends Expr {
    private final Tracer tracer;
    private final Span span;
    private final Expr inner;

    OfOperand(Tracer tracer, Span span, Expr inner) {
      super(inner.site);
      this.tracer = tracer;
      this.span = span;
      this.inner = inner;
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      Object value = inner.compute(run, frame);
      tracer.recorder().operand(span, value);
      return value;
    }
  }

  /** The result of an arm of a {@code match}. */
  static final class OfArm extends Expr {
    private final Tracer tracer;
    private final Probe probe;
    private final Expr inner;

    OfArm(Tracer tracer, Probe probe, Expr inner) {
      super(inner.site);
      this.tracer = tracer;
      this.probe = probe;
      this.inner = inner;
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      tracer.recorder().note(probe, null);
      return inner.compute(run, frame);
    }
  }

  /** A variable that a {@code foreach} assigns. */
  record LoopVariable(Probe probe, int slot) {}

  /** Stands before the body of a {@code foreach}. */
  static final class OfRound extends Marker {
    private final Tracer tracer;
    private final List<LoopVariable> variables;

    OfRound(int site, Tracer tracer, List<LoopVariable> variables) {
      super(site);
      this.tracer = tracer;
      this.variables = variables;
    }

    @Override
    void pass(Run run, @Nullable Object[] frame) {
      for (LoopVariable variable : variables) {
        tracer.recorder().note(variable.probe, frame[variable.slot]);
      }
    }
  }
}
