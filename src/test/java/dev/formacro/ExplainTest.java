package dev.formacro;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.trace.FieldChange;
import dev.formacro.trace.Trace;
import dev.formacro.trace.TraceEvent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainTest {
  private static Explanation explain(String script, Map<String, ?> values) {
    return MacroEngine.standard().compile(script).explain(values);
  }

  private static List<String> events(String script) {
    return explain(script, Map.of()).trace().events().stream().map(TraceEvent::toString).toList();
  }

  @Test
  void showsConditionsAssignmentsAndFieldsBesideTheSource() {
    String script =
        """
        $total = $values['price'][0] * $values['count'][0];
        if ($values['count'][0] >= 10 && !is_blank($total)) {
          $total *= 0.9;
        }
        $values['total'][0] = $total;
        """;
    assertThat(explain(script, Map.of("price", List.of("10"), "count", List.of(10))))
        .hasToString(
            """
            1 | $total = $values['price'][0] * $values['count'][0];
              :   $total becomes 100, where $values['price'][0] is "10", $values['count'][0] is 10
            2 | if ($values['count'][0] >= 10 && !is_blank($total)) {
              :   $values['count'][0] >= 10 && !is_blank($total) is true, \
            where $values['count'][0] is 10, $total is 100, is_blank($total) is false
            3 | $total *= 0.9;
              :   $total becomes 90
            5 | $values['total'][0] = $total;
              :   $values['total'][0] becomes 90
            total.0 is set to 90 on line 5
            """);
  }

  @Test
  void showsCasesRoundsAndReturns() {
    assertThat(
            events(
                """
                foreach (['a' => 2] as $k => $v) {
                  switch ($v) { case 1: case 2: case 3: $v++; break; }
                }
                return match (true) { $v > 5 => 'big', default => "small $k" };
                """))
        .containsExactly(
            "$k becomes \"a\"",
            "$v becomes 2",
            "$v is 2",
            "takes case 2",
            "$v becomes 3",
            "$v > 5 is false, where $v is 3",
            "takes default => \"small $k\"",
            "returns \"small a\", where $k is \"a\"");
  }

  @Test
  void keepsEachFloatAndLeavesOutWhatWasSkipped() {
    assertThat(events("$a = 0.5 * 3; $b = $a; $a += 1.0; if ($a < $b && $never) {}"))
        .containsExactly(
            "$a becomes 1.5",
            "$b becomes 1.5",
            "$a becomes 2.5",
            "$a < $b && $never is false, where $a is 2.5, $b is 1.5");
  }

  @Test
  void findsTheLineOfEachKindOfWrite() {
    String script =
        """
        $alias = &$values['a'];
        $alias[0] = 'through a reference';
        [$values['b'][0]] = [2];
        sort($values['c']);
        function reject() { global $values; $values['d'][0] = false; }
        reject();
        fail('e', 'Too late.');
        """;
    Map<String, ?> values = Map.of("a", List.of(""), "c", List.of(2, 1), "kept", List.of(1L));
    assertThat(explain(script, values).trace().fields())
        .containsExactly(
            new FieldChange("a.0", 2, "\"through a reference\"", false),
            new FieldChange("b.0", 3, "2", false),
            new FieldChange("c.0", 4, "1", false),
            new FieldChange("c.1", 4, "2", false),
            new FieldChange("d", 5, "false", true),
            new FieldChange("e", 7, "\"Too late.\"", true));
  }

  @Test
  void showsABindingThatIsPassedByReference() {
    assertThat(events("function f(&$v) { $v++; } $a = 1; f($b = &$a); return $a;"))
        .containsExactly("$a becomes 1", "$b becomes 1", "$v becomes 2", "returns 2");
  }

  @Test
  void explainsAFailureLateInALongLoop() {
    Explanation explanation =
        explain("for ($i = 5000; ; $i--) {\n  $share = 10 / $i;\n}", Map.of());
    Trace trace = explanation.trace();
    assertThat(explanation.result()).isEmpty();
    assertThat(explanation.failure()).isPresent();
    assertThat(trace.events()).hasSizeLessThan(30);
    assertThat(trace.omittedEvents()).isGreaterThan(9900);
    assertThat(trace.events().get(trace.events().size() - 1))
        .hasToString("fails in $share = 10 / $i, where $i is 0");
  }

  @Test
  void anExitIsNoFailure() {
    assertThat(events("$a = 1; $b = $a ? exit : 2;"))
        .containsExactly("$a becomes 1", "$a is true, where $a is 1");
  }

  @Test
  void showsOnlyTheStartOfHugeAndCyclicValues() {
    assertThat(
            events(
                """
                $a = [1]; $a[] = &$a; $b = $a;
                $text = str_repeat("x\\n", 100000); $text .= 'y';
                $list = range(1, 50000);
                """))
        .hasSize(6)
        .allSatisfy(event -> assertThat(event).hasSizeLessThan(130).doesNotContain("\n"));
  }

  @Test
  void stillFindsTheLastFieldAfterTooManyWritesToFollow() {
    Trace trace =
        explain(
                "for ($i = 0; $i < 900; $i++) { $values['n'][$i] = $i; }\n$values['last'] = 1;",
                Map.of())
            .trace();
    assertThat(trace.omitsFields()).isTrue();
    assertThat(trace.fields()).contains(new FieldChange("last", 2, "1", false));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$all = $values; if ($all) { $values['copy'] = $values['rows']; }",
        "$values['rows'][3]['n'] = 5; $r = $values['rows']; return count($r) + 0;",
        "foreach ($values as $k => $v) { $last = $k ?: $v; } $values['x'] = $values['set'] ?? 0;",
        "foreach ($values['rows'] as $row) { $values['sum'] = ($values['sum'] ?? 0) + $row['n']; }",
        "foreach ($values['rows'] as &$row) { $row['n'] += $values['exact']; }",
        "$t = $values['long']; $t .= 'more'; if ($t != '') { $values['t'] = $t; } $u = $t;",
        "$t = $values['long']; $t[0] = 'a'; $u = [$t]; $t[1] = 'b'; $v = $u; $w = $u[0];",
        "$a = $values['ints']; $values['ints'][0]++; unset($values['set']); $b = $values;",
      })
  void costsTheSameStepsOnAHostsValues(String script) {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("rows", new ArrayList<>(Collections.nCopies(200, Map.of("n", 1, "t", "é"))));
    values.put("set", Set.of("a"));
    values.put("ints", new int[] {1, 2});
    values.put("exact", new BigDecimal("1.50"));
    values.put("long", "é".repeat(5000));
    Macro macro = MacroEngine.standard().compile(script);
    MacroResult plain = macro.run(values);
    MacroResult traced = macro.explain(values).result().orElseThrow();
    assertThat(traced.steps()).isEqualTo(plain.steps());
    assertThat(traced.values()).isEqualTo(plain.values());
    assertThat(traced.warnings()).isEqualTo(plain.warnings());
  }

  @Test
  void showsAHostsValuesWithTheChangesToThem() {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("a", List.of(1, new BigDecimal("2.50")));
    values.put("secret", new Object());
    assertThat(
            explain("$values['a'][0] = 'é'; $values['b'] = null; $v = $values;", values)
                .trace()
                .events()
                .get(2)
                .value())
        .isEqualTo("[\"a\" => [\"é\", \"2.50\"], \"secret\" => (unreadable), \"b\" => null]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "return 1 + f($n - 1);",
        "foreach ([1] as $one) { $a = f($n - 1); }",
        "switch ($n) { default: $a = f($n - 1); }",
        "$a = match (true) { default => f($n - 1) };",
        "if (f($n - 1) ? 1 : 0) {}"
      })
  void followsARecursionToItsDeepestCall(String recursion) {
    String script =
        """
        function f($n) {
          if ($n == 0) {
            global $values;
            $values['deepest'] = 1;
            return 10 / $n;
          }
          %s
        }
        f(99);
        """;
    Trace trace = explain(script.formatted(recursion), Map.of()).trace();
    assertThat(trace.events().stream().map(TraceEvent::toString))
        .contains("$n == 0 is true, where $n is 0", "fails in return 10 / $n;, where $n is 0");
    assertThat(trace.fields()).containsExactly(new FieldChange("deepest", 4, "1", false));
    assertThat(trace.omitsFields()).isFalse();
  }

  @Test
  void showsThreeThingsAroundACallInAFunctionAndStillFindsTheFields() {
    String script =
        """
        function f() {
          global $values;
          $a = $b = $c = $values['d'] = abs(-1);
        }
        f();
        """;
    assertThat(events(script)).containsExactly("$c becomes 1", "$b becomes 1", "$a becomes 1");
    assertThat(explain(script, Map.of()).trace().fields())
        .containsExactly(new FieldChange("d", 3, "1", false));
  }

  @Test
  void findsWritesInTheHeadOfALoop() {
    String script =
        """
        function f() {
          global $values;
          for (sort($values['a']); false; ) {}
          foreach (array_splice($values['b'], 0, 0, [7]) as $none) { echo $none; }
          foreach ([8] as $values['c']) {}
        }
        f();
        """;
    assertThat(explain(script, Map.of("a", List.of(2, 1), "b", List.of())).trace().fields())
        .contains(
            new FieldChange("a.0", 3, "1", false),
            new FieldChange("b.0", 4, "7", false),
            new FieldChange("c", 5, "8", false));
  }
}
