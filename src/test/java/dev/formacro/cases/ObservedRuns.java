package dev.formacro.cases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.diagnostic.MacroException;
import dev.formacro.interpreter.observe.CountedProgram;
import dev.formacro.interpreter.observe.MacroLocation;
import dev.formacro.interpreter.observe.Tracer;
import dev.formacro.interpreter.runtime.Outcome;
import dev.formacro.interpreter.runtime.Program;
import dev.formacro.interpreter.runtime.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Holds that tracing and counting make no difference at all to a run. */
public final class ObservedRuns {
  private ObservedRuns() {}

  /** Compares a traced run with an ordinary one. */
  public static void assertTracedAlike(Program program, Map<String, ?> values, String name) {
    Tracer tracer = new Tracer(program);
    assertThat(ending(tracer.start(values)))
        .as("traced: %s", name)
        .isEqualTo(ending(new Run(program, values)));
    assertThat(tracer.trace(MacroLocation.of(program.source())).events()).hasSizeLessThan(1204);
  }

  /** Compares a counted run with an ordinary one. */
  public static void assertCountedAlike(Program program, Map<String, ?> values, String name) {
    assertThat(ending(new CountedProgram(program).start(values)))
        .as("counted: %s", name)
        .isEqualTo(ending(new Run(program, values)));
  }

  private static List<Object> ending(Run run) {
    Object end;
    try {
      Outcome outcome = run.execute();
      end = Arrays.asList(outcome.values(), outcome.returned(), outcome.output());
    } catch (MacroException failure) {
      end = String.valueOf(failure.getMessage());
    }
    return List.of(end, run.warnings(), run.stepsSpent(), run.memorySpent());
  }
}
