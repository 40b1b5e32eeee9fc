package dev.formacro.interpreter.observe;

import dev.formacro.interpreter.node.Block;
import dev.formacro.interpreter.node.Branches;
import dev.formacro.interpreter.resolve.Instrumenter;
import dev.formacro.interpreter.resolve.ProgramCompiler;
import dev.formacro.interpreter.runtime.EngineConfig;
import dev.formacro.interpreter.runtime.Program;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.interpreter.runtime.Stmt;
import dev.formacro.syntax.Parser;
import dev.formacro.syntax.Script;
import dev.formacro.syntax.Statement;
import dev.formacro.trace.Trace;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A second program for the same macro, whose runs give the same results for the same steps and are
 * also recorded and counted. It serves one run at a time.
 */
public final class Tracer {
  /** The Java frames that observers take at the moment. */
  int frames;

  private final HitCounts hitCounts = new HitCounts();
  private final Program program;
  private @Nullable Recorder recorder;

  public Tracer(Program ordinary) {
    EngineConfig config = ordinary.config();
    Script script = Parser.parse(ordinary.source().text(), config.limits());
    this.program =
        ProgramCompiler.compile(script, config, new TraceInstrumenter(this, twins(script, config)));
  }

  /**
   * Resolves each statement without observers, in the same order and with the same slots and sites.
   */
  private static Deque<Stmt> twins(Script script, EngineConfig config) {
    Deque<Stmt> twins = new ArrayDeque<>();
    ProgramCompiler.compile(
        script,
        config,
        new Instrumenter() {
          @Override
          public Stmt leave(Statement node, Stmt resolved) {
            twins.add(resolved);
            // In a block of its own, an if is not linked to the statements after it.
            return resolved instanceof Branches.If
                ? new Block(resolved.site, new Stmt[] {resolved}, new int[1])
                : resolved;
          }
        });
    return twins;
  }

  /** Returns a run that is yet to be executed, and starts a new trace. */
  public Run start(Map<String, ?> values) {
    Run run = new Run(program, values);
    frames = 0;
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

  /** Returns the counts of all runs so far. */
  public HitCounts hitCounts() {
    return hitCounts;
  }

  Recorder recorder() {
    return Objects.requireNonNull(recorder);
  }
}
