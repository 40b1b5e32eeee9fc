package dev.formacro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formacro.diagnostic.MacroLimitException;
import dev.formacro.diagnostic.MacroRuntimeException;
import dev.formacro.diagnostic.MacroSyntaxException;
import dev.formacro.limit.Limits;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What a host can set on an engine. */
class MacroEngineTest {
  private static Object returned(MacroEngine.Builder builder, String script) {
    return builder.build().compile(script).run(Map.of()).returned();
  }

  @Test
  void runsAScriptInOneCall() {
    assertThat(
            MacroEngine.run("$values['b'][0] = 2 * $values['a'][0];", Map.of("a", List.of("21")))
                .get("b.0"))
        .isEqualTo(42L);
  }

  @Test
  void constantsAreCopiedAndNoRunChangesThem() {
    List<Object> rates = new ArrayList<>(List.of(7, Map.of("full", 19)));
    Macro macro =
        MacroEngine.builder()
            .constant("RATES", rates)
            .build()
            .compile("$r = RATES; $r[1]['full']++; return $r;");
    rates.clear();
    for (int i = 0; i < 2; i++) {
      assertThat(macro.run(Map.of()).returned()).isEqualTo(List.of(7L, Map.of("full", 20L)));
    }
  }

  @Test
  void refusesNamesAndValuesThatAMacroCouldNotUse() {
    for (String name : List.of("", "two words", "1st", "while", "true", "a;b", "$a")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> MacroEngine.builder().constant(name, 1));
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MacroEngine.builder().constant("A", List.of(new Object())))
        .withMessageContaining("A[0] is a java.lang.Object");
  }

  @Test
  void hostFunctionsGetConvertedArguments() {
    MacroEngine.Builder builder =
        MacroEngine.builder()
            .function(
                "Echoes",
                args ->
                    Arrays.asList(
                        args.string(0),
                        args.integer(1),
                        args.number(2),
                        args.bool(3),
                        args.list(4),
                        args.map(4).keySet(),
                        args.get(5),
                        args.count()));
    assertThat(returned(builder, "return ECHOES('é', '12', '', 'x', [1], null);"))
        .isEqualTo(Arrays.asList("é", 12L, 0.0, true, List.of(1L), List.of("0"), null, 6L));
    assertThatThrownBy(() -> returned(builder, "echoes('a', 'b');"))
        .isInstanceOf(MacroRuntimeException.class)
        .hasMessageContaining("echoes(): argument 2 must be of type int, but got string \"b\"");
    assertThatThrownBy(() -> returned(builder, "echoes();"))
        .hasMessageContaining("argument 1 is missing");
  }

  @Test
  void aHostFunctionsExceptionGetsAPositionAndKeepsItsCause() {
    IOException cause = new IOException("secret");
    MacroEngine.Builder builder =
        MacroEngine.builder()
            .function(
                "stock",
                args -> {
                  throw cause;
                });
    assertThatThrownBy(() -> returned(builder, "$a = 1;\n  stock();"))
        .isInstanceOf(MacroRuntimeException.class)
        .hasMessageContaining("2:3: error: stock(): ")
        .hasMessageNotContaining("secret")
        .cause()
        .isSameAs(cause);
  }

  @Test
  void aHostFunctionCanChargeAndCheckItsCall() {
    MacroEngine.Builder builder =
        MacroEngine.builder()
            .function(
                "costly",
                args -> {
                  args.requireCount(1, 1);
                  args.spend(args.integer(0));
                  return null;
                });
    assertThat(returned(builder, "return costly(10);")).isNull();
    assertThatThrownBy(() -> returned(builder, "costly(2000000);"))
        .isInstanceOf(MacroLimitException.class);
    assertThatThrownBy(() -> returned(builder, "costly(1, 2);"))
        .hasMessageContaining("takes 1 argument, but got 2");
  }

  @Test
  void aRemovedFunctionCannotBeReachedInAnyWay() {
    for (MacroEngine.Builder builder :
        List.of(
            MacroEngine.builder().removeFunctions("TIME"),
            MacroEngine.builder().allowOnlyFunctions("array_map", "function_exists"))) {
      assertThatThrownBy(() -> returned(builder, "time();"))
          .isInstanceOf(MacroSyntaxException.class);
      assertThatThrownBy(() -> returned(builder, "$f = 'time'; $f();"))
          .isInstanceOf(MacroRuntimeException.class);
      assertThatThrownBy(() -> returned(builder, "array_map('time', []);"))
          .isInstanceOf(MacroRuntimeException.class);
      assertThat(returned(builder, "return function_exists('time');")).isEqualTo(false);
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MacroEngine.builder().removeFunctions("tiem"))
        .withMessageContaining("did you mean time?");
  }

  @Test
  void theClockGivesTimeAndZone() {
    MacroEngine engine =
        MacroEngine.builder()
            .clock(Clock.fixed(Instant.parse("2024-01-01T23:30:00Z"), ZoneId.of("Asia/Tokyo")))
            .build();
    assertThat(returned(engine.toBuilder(), "return date('Y-m-d H:i');"))
        .isEqualTo("2024-01-02 08:30");
  }

  @Test
  void executeUsesItsOwnEngineThoughAnotherHasCachedTheText() {
    String script = "for ($i = 0; $i < 100; $i++) {} return defined('VAT');";
    MacroEngine withVat = MacroEngine.builder().constant("VAT", 19).build();
    MacroEngine tight = MacroEngine.builder().limits(Limits.DEFAULT.withSteps(50)).build();
    assertThat(MacroEngine.run(script, Map.of()).returned()).isEqualTo(false);
    assertThat(withVat.execute(script, Map.of()).returned()).isEqualTo(true);
    assertThatThrownBy(() -> tight.execute(script, Map.of()))
        .isInstanceOf(MacroLimitException.class);
  }

  @Test
  void theCacheKeepsAMacroAndStaysBounded() {
    MacroCache cache = new MacroCache(MacroEngine.standard());
    assertThat(cache.get("return 1;")).isSameAs(cache.get("return 1;"));
    for (int i = 0; i < 5_000; i++) {
      assertThat(cache.get("return " + i + ";").run(Map.of()).returned()).isEqualTo((long) i);
    }
    assertThat(cache.size()).isBetween(1_000, 2_100);
  }
}
