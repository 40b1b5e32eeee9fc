package dev.formacro.interpreter.observe;

import dev.formacro.interpreter.resolve.ProgramCompiler;
import dev.formacro.interpreter.runtime.Program;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.trace.Trace;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A second program for the same macro, whose runs give the same results for the same steps and are
 * also recorded. It serves one run at a time.
 */
public final class Tracer {
  private final Program program;
  private @Nullable Recorder recorder;

  public Tracer(Program ordinary) {
    this.program = ProgramCompiler.recompile(ordinary, new TraceInstrumenter(this));
  }

  /** Returns a run that is yet to be executed, and starts a new trace. */
  public Run start(Map<String, ?> values) {
    Run run = new Run(program, values);
    recorder = new Recorder(run, values);
    return run;
  }

  /** Returns the trace of the last run, which has ended in one way or the other. */
  public Trace trace(MacroLocation placement) {
    return recorder().trace(placement);
  }

  /** Returns the events and fields that were looked at in the last run. */
  public long work() {
    return recorder().work();
  }

  Recorder recorder() {
    return Objects.requireNonNull(recorder);
  }
}
