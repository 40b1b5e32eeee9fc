package dev.formacro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.Limit;
import dev.formacro.diagnostic.MacroLimitException;
import dev.formacro.limit.Limits;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Each limit, from both of its sides. */
class LimitsTest {
  private static final Limits DEFAULT = Limits.DEFAULT;

  private static MacroResult run(Limits limits, String script) {
    return MacroEngine.builder().limits(limits).build().compile(script).run(Map.of());
  }

  private static MacroLimitException stopped(Limit limit, Limits limits, String script) {
    MacroLimitException failure =
        catchThrowableOfType(MacroLimitException.class, () -> run(limits, script));
    assertThat(failure.limit()).isEqualTo(limit);
    return failure;
  }

  @Test
  void steps() {
    String script = "for ($i = 0; $i < 5000; $i++) {\n  $x = $i;\n}";
    long needed = run(DEFAULT, script).steps();
    assertThat(run(DEFAULT.withSteps(needed), script).steps()).isEqualTo(needed);
    assertThat(stopped(Limit.STEPS, DEFAULT.withSteps(needed - 1), script).value())
        .isEqualTo(needed - 1);
    assertThat(stopped(Limit.STEPS, DEFAULT, "\nwhile (true) {}"))
        .hasMessageContainingAll("2:1", "1000000 steps", "Limits.withSteps");
  }

  @Test
  void memory() {
    assertThat(run(DEFAULT.withMemory(10_000), "return strlen(str_repeat('x', 9000));").returned())
        .isEqualTo(9000L);
    stopped(Limit.MEMORY, DEFAULT.withMemory(10_000), "str_repeat('x', 10001);");
  }

  @Test
  void callDepth() {
    String script = "function f($n) { return $n > 1 ? 1 + f($n - 1) : 1; } return f(%d);";
    assertThat(run(DEFAULT, script.formatted(100)).returned()).isEqualTo(100L);
    assertThat(stopped(Limit.CALL_DEPTH, DEFAULT, script.formatted(101)).callStack()).hasSize(100);
  }

  @Test
  void nestingOfValues() {
    String script = "$a = 1; for ($i = 0; $i < %d; $i++) { $a = [$a]; } return $a;";
    assertThat(run(DEFAULT, script.formatted(100)).returned()).isInstanceOf(List.class);
    stopped(Limit.NESTING, DEFAULT, script.formatted(101));
  }

  @Test
  void source() {
    assertThat(run(DEFAULT.withSource(10), "echo 'é';").output()).isEqualTo("é");
    stopped(Limit.SOURCE, DEFAULT.withSource(9), "echo 'é';");
  }

  @Test
  void output() {
    assertThat(run(DEFAULT.withOutput(4), "echo 'ab', 12;").output()).isEqualTo("ab12");
    stopped(Limit.OUTPUT, DEFAULT.withOutput(4), "echo 'ab', 123;");
  }

  @Test
  void timeout() {
    assertThat(run(DEFAULT.withTimeout(Duration.ofDays(1_000_000)), "return 1;").returned())
        .isEqualTo(1L);
    stopped(
        Limit.TIMEOUT,
        DEFAULT.withSteps(Long.MAX_VALUE).withTimeout(Duration.ofMillis(1)),
        "while (true) {}");
  }

  @Test
  void anInterruptStopsARunAndStaysSet() {
    Macro macro =
        MacroEngine.builder()
            .limits(DEFAULT.withSteps(Long.MAX_VALUE))
            .build()
            .compile("while (true) {}");
    Thread.currentThread().interrupt();
    MacroLimitException failure =
        catchThrowableOfType(MacroLimitException.class, () -> macro.run(Map.of()));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(failure.limit()).isEqualTo(Limit.INTERRUPT);
  }

  @Test
  void warningsAreBoundedYetNoKindIsLost() {
    List<Diagnostic> warnings =
        run(DEFAULT, "$a = []; for ($i = 0; $i < 500; $i++) { $x = $a[$i]; } $x = '1 kg' * 2;")
            .warnings();
    assertThat(warnings).hasSize(101).last().extracting(Diagnostic::code).isEqualTo("half-numeric");
  }

  @Test
  void aLimitMustBePositive() {
    assertThatIllegalArgumentException().isThrownBy(() -> DEFAULT.withSteps(0));
    assertThatIllegalArgumentException().isThrownBy(() -> DEFAULT.withTimeout(Duration.ZERO));
  }
}
