package dev.formacro.jail;

import static dev.formacro.cases.ObservedRuns.assertCountedAlike;
import static dev.formacro.cases.ObservedRuns.assertTracedAlike;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.MacroEngine;
import dev.formacro.cases.CaseFiles;
import dev.formacro.cases.DataCase;
import dev.formacro.cases.SmallJvm;
import dev.formacro.diagnostic.MacroException;
import dev.formacro.internal.Internals;
import dev.formacro.interpreter.runtime.Program;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.limit.Limits;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

/** Explaining and coverage reach each limit just where an ordinary run does. */
public final class ObservedLimitsTest {
  private static final Map<String, ?> VALUES = Map.of("k", List.of("1", 2));
  private static final Path RECURSION =
      Path.of("src/test/resources/dialect/runaway/recursion.cases");

  /** Code that asks for the most observers, around the {@code @} at which it recurses. */
  private static final List<String> WATCHED_EXPRESSIONS =
      List.of(
          "($x[0] = @)",
          "($x += @)",
          "(@ ? 1 : 0)",
          "(($x = @) && 1)",
          "($n[@] ? 1 : 0)",
          "match (@) { 1 => 1 }",
          "match (1) { 1 => $x = @ }");

  private static final List<String> WATCHED_STATEMENTS =
      List.of(
          "if ($n) { @ }",
          "while ($n) { @ }",
          "foreach ([[1]] as [$v]) { @ }",
          "switch ($n) { case 1: @ default: }");

  @Test
  void generatedProgramsEndAlikeOnEachSideOfTheirOwnNeeds() {
    Limits ample = Limits.DEFAULT.withSteps(3_000).withCallDepth(5);
    for (int seed = 0; seed < 100; seed++) {
      String macro = Programs.of(seed);
      Run plain = new Run(compile(macro, ample), VALUES);
      try {
        plain.execute();
      } catch (MacroException failure) {
        // What it had spent by then is as good a place for a limit.
      }
      for (Limits limits :
          List.of(
              ample.withSteps(plain.stepsSpent()).withMemory(plain.memorySpent()),
              ample.withSteps(plain.stepsSpent() - 1),
              ample.withSteps(plain.stepsSpent() / 2),
              ample.withMemory(plain.memorySpent() - 1))) {
        Program program = compile(macro, limits);
        assertTracedAlike(program, VALUES, macro);
        assertCountedAlike(program, VALUES, macro);
      }
    }
  }

  /** C1's frames with profiling are the largest. */
  @Test
  void theDeepestRunsFitTheirStacks() throws Exception {
    String[] options = {"-Xss576k", "-XX:TieredStopAtLevel=3", "-Xbatch"};
    assertThat(SmallJvm.run(ObservedLimitsTest.class, options)).endsWith("all fit");
  }

  /** Traces each endless recursion on the stack that explaining needs, and counts it on 1 MB. */
  public static void main(String[] arguments) throws Exception {
    List<String> macros = new ArrayList<>();
    CaseFiles.read(RECURSION).stream().map(DataCase::macro).forEach(macros::add);
    for (int levels : new int[] {3, 12}) {
      for (String level : WATCHED_EXPRESSIONS) {
        macros.add(endless("return " + nested(level, levels, "f()") + ";"));
      }
      for (String level : WATCHED_STATEMENTS) {
        macros.add(endless(nested(level, levels, "$x = f();")));
      }
    }
    List<Program> programs = macros.stream().map(each -> compile(each, Limits.DEFAULT)).toList();
    programs.forEach(each -> assertTracedAlike(each, VALUES, each.source().text()));
    FutureTask<String> counting =
        new FutureTask<>(
            () -> programs.forEach(each -> assertCountedAlike(each, VALUES, each.source().text())),
            "all fit");
    new Thread(null, counting, "counting", 1 << 20).start();
    System.out.print(counting.get());
  }

  private static String endless(String body) {
    return "function f() { $n = 1; " + body + " } f();";
  }

  private static String nested(String level, int levels, String innermost) {
    return levels == 0 ? innermost : level.replace("@", nested(level, levels - 1, innermost));
  }

  private static Program compile(String macro, Limits limits) {
    Clock stopped = Clock.fixed(Instant.EPOCH, ZoneOffset.UTC);
    return Internals.program(
        MacroEngine.builder().limits(limits).clock(stopped).build().compile(macro));
  }
}
