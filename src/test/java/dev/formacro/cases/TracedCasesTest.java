package dev.formacro.cases;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.formacro.MacroEngine;
import dev.formacro.diagnostic.MacroException;
import dev.formacro.internal.Internals;
import dev.formacro.interpreter.runtime.Program;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs each data case plain, traced and counted. */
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
    String name = data.file() + ":" + data.line();
    ObservedRuns.assertTracedAlike(program, Map.of(), name);
    ObservedRuns.assertCountedAlike(program, Map.of(), name);
  }
}
