package dev.formacro.interpreter.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.formacro.builtin.StandardLibrary;
import dev.formacro.diagnostic.CallSite;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.MacroRuntimeException;
import dev.formacro.diagnostic.Source;
import dev.formacro.interpreter.resolve.ProgramCompiler;
import dev.formacro.limit.Limits;
import java.time.Clock;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SiteTest {
  @Test
  void errorsWarningsAndCallsPointIntoTheSourceOfTheirSite() {
    EngineConfig config = new EngineConfig(StandardLibrary.ALL, Limits.DEFAULT, Clock.systemUTC());
    Program compiled =
        ProgramCompiler.compile("function f() {\n  return 1 % $unset;\n}\nf();", config);
    Program.TopLevel top =
        new Program.TopLevel(
            compiled.body,
            compiled.globalSlots,
            compiled.slotCount,
            compiled.functions,
            compiled.ownNames);
    Run run =
        new Run(
            new Program(
                config,
                new Source("another macro"),
                top,
                compiled.sites,
                compiled.frames,
                false,
                0),
            Map.of());

    MacroRuntimeException failure = catchThrowableOfType(MacroRuntimeException.class, run::execute);

    assertThat(failure.line()).isEqualTo(2);
    assertThat(failure).hasMessageContaining("return 1 % $unset;");
    assertThat(failure.callStack()).extracting(CallSite::line).containsExactly(4);
    assertThat(run.warnings()).extracting(Diagnostic::line).containsExactly(2);
  }
}
