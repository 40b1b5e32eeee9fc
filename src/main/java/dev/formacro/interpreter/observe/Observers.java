package dev.formacro.interpreter.observe;

import dev.formacro.diagnostic.Span;
import dev.formacro.interpreter.runtime.Expr;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.interpreter.runtime.Stmt;
import dev.formacro.value.Null;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of a traced program that report to its {@link Tracer}. Each passes on what it wraps as
 * it is, and none pays, warns or holds an array.
 */
final class Observers {
  /** The Java frames that observers may add to those of an ordinary run. */
  private static final int MOST_FRAMES = 300;

  private Observers() {}

  /**
   * Counts a statement, and notes what it returned or changed. Deep in a run it gives way to its
   * plain twin, below which there are no observers to take more stack.
   */
  static final class OfStatement extends Stmt {
    private final Tracer tracer;
    private final Probe probe;
    private final HitCounts.Counter counter;
    private final Stmt inner;
    private final Stmt twin;

    OfStatement(Tracer tracer, Probe probe, HitCounts.Counter counter, Stmt inner, Stmt twin) {
      super(inner.site);
      this.twin = twin;
      this.tracer = tracer;
      this.probe = probe;
      this.counter = counter;
      this.inner = inner;
    }

    @Override
    public @Nullable Object execute(Run run, @Nullable Object[] frame) {
      counter.count++;
      if (tracer.frames > MOST_FRAMES) {
        Object signal = twin.execute(run, frame);
        tracer.recorder().missed(probe);
        return signal;
      }
      tracer.recorder().begin(probe);
      tracer.frames += probe.frames;
      Object signal = inner.execute(run, frame);
      tracer.frames -= probe.frames;
      tracer.recorder().end(signal);
      return signal;
    }
  }

  /** An assignment, or the subject of a {@code switch} or {@code match}. */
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
    public Object evalReferable(Run run, @Nullable Object[] frame) {
      return inner.evalReferable(run, frame);
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      tracer.recorder().begin(probe);
      tracer.frames++;
      Object value = inner.compute(run, frame);
      tracer.frames--;
      tracer.recorder().end(added == 0 ? value : Observation.incremented(value, added));
      return value;
    }
  }

  /** The two ways of a condition; or of an operand of {@code ??}, which tests for null. */
  record Ways(HitCounts.Counter yes, HitCounts.Counter no, boolean testsNull) {}

  /** A condition that is an event, a fork or both. */
  static final class OfCondition extends Expr {
    private final Tracer tracer;
    private final @Nullable Probe probe;
    private final @Nullable Ways ways;
    private final Expr inner;

    OfCondition(Tracer tracer, @Nullable Probe probe, @Nullable Ways ways, Expr inner) {
      super(inner.site);
      this.tracer = tracer;
      this.probe = probe;
      this.ways = ways;
      this.inner = inner;
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      begin();
      tracer.frames++;
      Object value = inner.compute(run, frame);
      tracer.frames--;
      end((ways != null && ways.testsNull) ? value == Null.NULL : isTrue(value));
      return value;
    }

    @Override
    public boolean evalBoolean(Run run, @Nullable Object[] frame) {
      begin();
      tracer.frames++;
      boolean holds = inner.evalBoolean(run, frame);
      tracer.frames--;
      end(holds);
      return holds;
    }

    private void begin() {
      if (probe != null) {
        tracer.recorder().begin(probe);
      }
    }

    private void end(boolean holds) {
      if (ways != null) {
        (holds ? ways.yes : ways.no).count++;
      }
      if (probe != null) {
        tracer.recorder().end(holds);
      }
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
      tracer.frames++;
      Object value = inner.compute(run, frame);
      tracer.frames--;
      tracer.recorder().operand(span, value);
      return value;
    }
  }

  /** The result of an arm of a {@code match}. */
  static final class OfArm extends Expr {
    private final Tracer tracer;
    private final Probe probe;
    private final HitCounts.Counter counter;
    private final Expr inner;

    OfArm(Tracer tracer, Probe probe, HitCounts.Counter counter, Expr inner) {
      super(inner.site);
      this.tracer = tracer;
      this.probe = probe;
      this.counter = counter;
      this.inner = inner;
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      counter.count++;
      tracer.recorder().note(probe, null);
      tracer.frames++;
      Object value = inner.compute(run, frame);
      tracer.frames--;
      return value;
    }
  }

  /** What the parts of a {@code switch} share to tell a chosen case from one fallen into. */
  static final class Choice {
    /** The way that a switch without a default takes until a case claims the choice. */
    HitCounts.@Nullable Counter noCase;

    /** The site of the switch, where the run is at the start of a case. */
    int site;

    private boolean open;

    private void count(boolean opening) {
      open = opening;
      if (noCase != null) {
        noCase.count += opening ? 1 : -1;
      }
    }
  }

  /** The subject of a {@code switch}, after which a case is chosen. */
  static final class OfSubject extends Expr {
    private final Tracer tracer;
    private final Choice choice;
    private final Expr inner;

    OfSubject(Tracer tracer, Choice choice, Expr inner) {
      super(inner.site);
      this.tracer = tracer;
      this.choice = choice;
      this.inner = inner;
    }

    @Override
    public Object compute(Run run, @Nullable Object[] frame) {
      tracer.frames++;
      Object value = inner.compute(run, frame);
      tracer.frames--;
      choice.count(true);
      return value;
    }
  }

  /** Runs before the statements of a case. */
  static final class OfCase extends Stmt {
    private final Tracer tracer;
    private final Probe probe;
    private final Choice choice;
    private final HitCounts.Counter counter;

    OfCase(int site, Tracer tracer, Probe probe, Choice choice, HitCounts.Counter counter) {
      super(site);
      this.tracer = tracer;
      this.probe = probe;
      this.choice = choice;
      this.counter = counter;
    }

    @Override
    public @Nullable Object execute(Run run, @Nullable Object[] frame) {
      run.site = choice.site;
      if (choice.open) {
        choice.count(false);
        counter.count++;
        tracer.recorder().note(probe, null);
      }
      return null;
    }
  }

  /** A variable that a {@code foreach} assigns. */
  record LoopVariable(Probe probe, int slot) {}

  /** Runs before the body of a {@code foreach}. */
  static final class OfRound extends Stmt {
    private final Tracer tracer;
    private final List<LoopVariable> variables;

    OfRound(int site, Tracer tracer, List<LoopVariable> variables) {
      super(site);
      this.tracer = tracer;
      this.variables = variables;
    }

    @Override
    public @Nullable Object execute(Run run, @Nullable Object[] frame) {
      for (LoopVariable variable : variables) {
        tracer.recorder().note(variable.probe, frame[variable.slot]);
      }
      return null;
    }
  }
}
