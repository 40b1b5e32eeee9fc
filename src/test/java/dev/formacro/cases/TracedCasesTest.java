package dev.formacro.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.formacro.MacroEngine;
import dev.formacro.diagnostic.MacroException;
import dev.formacro.internal.Internals;
import dev.formacro.interpreter.observe.MacroLocation;
import dev.formacro.interpreter.observe.Tracer;
import dev.formacro.interpreter.runtime.Outcome;
import dev.formacro.interpreter.runtime.Program;
import dev.formacro.interpreter.runtime.Run;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs each data case with and without tracing, which must make no difference at all. */
class TracedCasesTest {
  private static final MacroEngine ENGINE =
      MacroEngine.builder().clock(Clock.fixed(Instant.EPOCH, ZoneOffset.UTC)).build();

  @TestFactory
  Stream<DynamicTest> cases() throws IOException {
    return CaseFiles.matching(System.getProperty("cases", "")).stream()
        .map(
            file ->
                dynamicTest(
                    file.getFileName().toString(),
                    () -> CaseFiles.read(file).forEach(TracedCasesTest::compare)));
  }

  private static void compare(DataCase data) {
    Program program;
    try {
      program = Internals.program(ENGINE.compile(data.macro()));
    } catch (MacroException nothingToRun) {
      return;
    }
    Tracer tracer = new Tracer(program);
    assertThat(all(tracer.start(Map.of())))
        .as("%s:%d", data.file(), data.line())
        .isEqualTo(all(new Run(program, Map.of())));
    assertThat(tracer.trace(MacroLocation.of(program.source())).events()).hasSizeLessThan(1204);
  }

  private static List<Object> all(Run run) {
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
