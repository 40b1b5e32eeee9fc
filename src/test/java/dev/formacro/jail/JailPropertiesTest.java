package dev.formacro.jail;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.Macro;
import dev.formacro.MacroEngine;
import dev.formacro.MacroResult;
import dev.formacro.diagnostic.MacroException;
import dev.formacro.diagnostic.MacroSyntaxException;
import dev.formacro.limit.Limits;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** What holds for every text, program and value. */
class JailPropertiesTest {
  private static final MacroEngine ENGINE =
      MacroEngine.builder()
          .limits(Limits.DEFAULT.withSteps(5_000))
          .clock(Clock.fixed(Instant.EPOCH, ZoneOffset.UTC))
          .build();
  private static final Map<String, ?> VALUES = Map.of("k", List.of("1", 2));
  private static final Macro REBUILD =
      MacroEngine.standard()
          .compile(
              """
              function rebuilt($v) { return is_array($v) ? array_map('rebuilt', $v) : $v; }
              $values['copy'] = $values['v'];
              return rebuilt($values['v']);
              """);

  @Property(seed = "1", tries = 1_000)
  void anyTextCompilesOrGivesAPositionedError(@ForAll("texts") String text) {
    try {
      assertThat(ENGINE.compile(text).source()).isEqualTo(text);
    } catch (MacroException error) {
      assertThat(error.diagnostic().span().start()).isBetween(0, text.length());
      assertThat(error.getMessage()).startsWith(error.line() + ":" + error.column() + ": error: ");
    }
  }

  @Property(seed = "2", tries = 1_000)
  void anyProgramEndsInAResultOrAMacroException(@ForAll("programs") String program) {
    try {
      assertThat(ENGINE.compile(program).run(VALUES).steps()).isBetween(1L, 5_000L);
    } catch (MacroException failure) {
      assertThat(failure).isNotInstanceOf(MacroSyntaxException.class);
    }
  }

  @Property(seed = "3", tries = 300)
  void stepsAreTheSameOnEachRun(@ForAll("programs") String program) {
    Macro macro = ENGINE.compile(program);
    assertThat(ending(macro)).isEqualTo(ending(macro)).isEqualTo(ending(ENGINE.compile(program)));
  }

  @Property(seed = "4", tries = 300, edgeCases = EdgeCasesMode.NONE)
  void valuesSurviveTheRoundTrip(@ForAll("values") Object value) {
    MacroResult result = REBUILD.run(Collections.singletonMap("v", value));
    assertThat(result.returned()).isEqualTo(value);
    assertThat(result.values().get("copy")).isEqualTo(value);
    assertThat(result.values().get("v")).isSameAs(value);
  }

  /** Any characters; and programs with a part replaced by those, or by what starts a token. */
  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> noise =
        Arbitraries.oneOf(
            Arbitraries.strings().all().ofMaxLength(20),
            Arbitraries.strings().withChars("\"'`$\\{}[]()<?>/*#&.:;=0xe_A \r\n").ofMaxLength(8));
    Arbitrary<String> damaged =
        Combinators.combine(programs(), Arbitraries.integers().between(0, 5_000), noise)
            .as(
                (program, place, part) -> {
                  int at = place % program.length();
                  return new StringBuilder(program).replace(at, at + place % 3, part).toString();
                });
    return Arbitraries.oneOf(noise, damaged);
  }

  @Provide
  Arbitrary<String> programs() {
    return Arbitraries.randomValue(random -> Programs.of(random.nextLong()));
  }

  /** Maps have a key that no list has, since PHP cannot tell the two apart otherwise. */
  @Provide
  Arbitrary<Object> values() {
    Arbitrary<String> text =
        Arbitraries.strings()
            .withCharRange('\0', '\uD7FF')
            .withChars("0123456789-.")
            .ofMaxLength(80);
    Arbitrary<Object> scalars =
        Arbitraries.<Object>oneOf(
            text,
            text.map(start -> start + "🙂"),
            Arbitraries.longs(),
            Arbitraries.longs().map(Double::longBitsToDouble),
            Arbitraries.of(true, false));
    return Arbitraries.recursive(
        () -> scalars,
        inner ->
            Arbitraries.<Object>oneOf(
                inner.injectNull(0.1).list().ofMaxSize(4),
                Arbitraries.maps(text, inner)
                    .ofMinSize(1)
                    .ofMaxSize(4)
                    .filter(map -> !map.containsKey("0"))),
        0,
        3);
  }

  private static List<Object> ending(Macro macro) {
    try {
      MacroResult result = macro.run(VALUES);
      return List.of(result.steps(), result.output(), result.values());
    } catch (MacroException failure) {
      return List.of(failure.getMessage());
    }
  }
}
