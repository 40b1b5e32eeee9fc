package dev.formacro.interpreter.observe;

import dev.formacro.interpreter.resolve.ProgramCompiler;
import dev.formacro.interpreter.runtime.Program;
import dev.formacro.interpreter.runtime.Run;
import java.util.Map;

/**
 * A second program for the same macro, whose runs give the same results for the same steps and are
 * counted for coverage. It serves one run at a time.
 *
 * <p>It leaves no branch out, however deep, so its runs need up to twice the stack of ordinary
 * ones. The command line's thread has that.
 */
public final class CountedProgram {
  private final HitCounts hitCounts = new HitCounts();
  private final Program program;

  public CountedProgram(Program ordinary) {
    this.program = ProgramCompiler.recompile(ordinary, new CoverageInstrumenter(hitCounts));
  }

  /** Returns a run that is yet to be executed. */
  public Run start(Map<String, ?> values) {
    return new Run(program, values);
  }

  /** Returns the counts of all runs so far. */
  public HitCounts hitCounts() {
    return hitCounts;
  }
}
