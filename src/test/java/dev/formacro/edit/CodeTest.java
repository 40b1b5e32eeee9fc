package dev.formacro.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formacro.MacroEngine;
import dev.formacro.MacroResult;
import dev.formacro.diagnostic.MacroLimitException;
import dev.formacro.diagnostic.MacroSyntaxException;
import dev.formacro.limit.Limits;
import dev.formacro.syntax.BinaryOperator;
import dev.formacro.syntax.Clause;
import dev.formacro.syntax.Parser;
import dev.formacro.syntax.Trees;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodeTest {
  private static final MacroEngine ENGINE = MacroEngine.standard();

  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> traps =
        Arbitraries.of(
            "'", "\"", "\\", "$", "$a", "{$", "${", "?", "?>", "<?php ", "\n", "\r", "\0", "/*",
            "*/", "//", "#", "\\u{41}", "\\x41", "<<<A\n", ";", "\ufeff", "\u0085", "\u2028");
    Arbitrary<String> any =
        Arbitraries.integers()
            .between(0, Character.MAX_CODE_POINT)
            .filter(c -> Character.getType(c) != Character.SURROGATE)
            .map(Character::toString);
    return Arbitraries.oneOf(traps, traps, any).list().ofMaxSize(8).map(l -> String.join("", l));
  }

  @Property(seed = "9", tries = 500)
  void anyTextComesBackFromARun(@ForAll("texts") String text) {
    Code inner = Code.of("? = ?;", Code.field("a").at("k" + text), text);
    Code code = Code.of("if (true) ? /* ? */ return ?;", inner, List.of(text));
    MacroResult result = ENGINE.compile(code.toString()).run(Map.of());
    assertThat(result.returned()).isEqualTo(List.of(text));
    assertThat(result.values()).isEqualTo(Map.of("a", Map.of("k" + text, text)));
    assertThat(result.output()).isEmpty();
  }

  @Property(seed = "9", tries = 300)
  void anyNumberComesBack(@ForAll long whole, @ForAll long bits) {
    List<Object> numbers = List.of(whole, Double.longBitsToDouble(bits));
    assertThat(Code.of("[?, ?]", numbers.toArray()).evaluate(ENGINE)).isEqualTo(numbers);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          '?' . "? $a ?" . ?                   | '?' . "? $a ?" . 7
          $a ?? ?                              | $a ?? 7
          ? ?: $a ?: ?                         | 7 ?: $a ?: 7
          ? ? ? : ?                            | 7 ? 7 : 7
          $a++ ? f() ? 1 : 2 : ?               | $a++ ? f() ? 1 : 2 : 7
          "{$a['x']}" ? -? : [?][0]            | "{$a['x']}" ? -7 : [7][0]
          match (?) { ? => 1 } ? 1 : 2         | match (7) { 7 => 1 } ? 1 : 2
          fn (?int $a, ?array $b): ?int => ?   | fn (?int $a, ?array $b): ?int => 7
          ?.?                                  | 7 . 7
          if (?) ?; else { ?; } ?; // or?      | if (7) 7; else { 7; } 7; // or?
          switch (?) { case ?: echo ? ?>       | switch (7) { case 7: echo 7 ?>
          """)
  void onlyAnOperandIsAPlaceholder(String template, String filled) {
    String end = filled.endsWith("?>") ? "<?php }" : "";
    Object[] sevens = filled.chars().filter(c -> c == '7').mapToObj(c -> 7).toArray();
    assertThat(Code.of(template + end, sevens)).hasToString(Code.of(filled + end).toString());
    assertThat(Code.of(template + end, sevens).toString()).contains("7");
  }

  @Test
  void partsKeepTheirMeaning() {
    Code sum = Code.of("? + ?", Code.variable("a"), 1);
    assertThat(Code.of("? * ? ** 2 - ?", sum, -2, sum))
        .hasToString("($a + 1) * (-2) ** 2 - ($a + 1)");
    Code both = Code.statements(List.of(Code.call("f", sum, null), Code.of("g(); // why")));
    assertThat(
            Code.of(
                "if (?) ?; else ?", Code.join(BinaryOperator.OR, List.of(sum, true)), both, both))
        .hasToString(
            """
            if ($a + 1 || true) {
                f($a + 1, null);
                g(); // why
            } else {
                f($a + 1, null);
                g(); // why
            }""");
    assertThat(Code.of("function ?() { ? }", Code.name("f"), Code.of("<?php return 1;")))
        .hasToString("function f()\n{\n    return 1;\n}");
  }

  @Test
  void valuesAreWhatAMacroWouldSee() {
    List<Object> values =
        Arrays.asList(
            null,
            new BigDecimal("1.50"),
            LocalDate.of(2026, 3, 1),
            0.1f,
            new int[] {1},
            Map.of("k", Code.field("a.0.007")));
    assertThat(Code.value(values))
        .hasToString("[null, '1.50', '2026-03-01', 0.1, [1], ['k' => $values['a'][0]['007']]]");
    List<Object> edges = List.of(Long.MIN_VALUE, -0.0, 2.0, Double.NEGATIVE_INFINITY);
    assertThat(Code.value(edges).evaluate(ENGINE)).isEqualTo(edges);
  }

  @Test
  void refusesWhatCannotBeCode() {
    List<Object> cyclic = new ArrayList<>();
    cyclic.add(cyclic);
    assertThatIllegalArgumentException().isThrownBy(() -> Code.value(cyclic));
    assertThatIllegalArgumentException().isThrownBy(() -> Code.value(new Object()));
    assertThatIllegalArgumentException().isThrownBy(() -> Code.value("\ud83d"));
    assertThatIllegalArgumentException().isThrownBy(() -> Code.variable("a; f()"));
    assertThatIllegalArgumentException().isThrownBy(() -> Code.call("f(); g"));
    assertThatIllegalArgumentException().isThrownBy(() -> Code.name("A + 1"));
    assertThatIllegalArgumentException().isThrownBy(() -> Code.field("a..b"));
    assertThatIllegalArgumentException().isThrownBy(() -> Code.call("f", Code.of("g();")));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Code.of("echo '?';", 1))
        .withMessageContaining("0 placeholder(s) for 1 argument(s)");
    assertThatThrownBy(() -> Code.of("? = 1;", "a")).isInstanceOf(MacroSyntaxException.class);
  }

  @Test
  void evaluatesAConstantExpressionOfATree() {
    MacroEngine engine = MacroEngine.builder().constant("VAT", 21).build();
    var tree = Parser.parse("const A = ['x' => 100 + VAT]['x'] . '%';");
    var definition = Trees.find(tree, Clause.Definition.class).get(0);
    assertThat(Code.of(definition.value()).evaluate(engine)).isEqualTo("121%");
    assertThat(Code.of("match (1) { 1 => (int) '7' }").evaluate(engine)).isEqualTo(7L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 + $a", "time()", "print 1", "exit", "fn () => 1", "1;"})
  void evaluatesNothingElse(String source) {
    assertThatThrownBy(() -> Code.of(source).evaluate(ENGINE))
        .hasMessageContaining("not a constant expression");
  }

  @Test
  void evaluatesWithinTheLimits() {
    MacroEngine small =
        MacroEngine.builder()
            .constant("A", "x".repeat(4000))
            .limits(Limits.DEFAULT.withMemory(5000).withNesting(4))
            .build();
    for (String source : List.of("A . A . A", "[[[[[[1]]]]]]")) {
      assertThatThrownBy(() -> Code.of(source).evaluate(small))
          .isInstanceOf(MacroLimitException.class);
    }
    assertThatThrownBy(() -> Code.of("1 / 0").evaluate(small)).hasMessageContaining("1 / 0");
  }
}
