package dev.formacro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formacro.diagnostic.MacroLimitException;
import dev.formacro.diagnostic.MacroRuntimeException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.CharBuffer;
import java.time.DayOfWeek;
import java.time.ZonedDateTime;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** How a host's values go in and come back. */
class ValuesTest {
  private static MacroResult run(String script, Map<String, ?> values) {
    return MacroEngine.standard().compile(script).run(values);
  }

  private static String seen(Object value) {
    return run(
            "echo json_encode($values['v'], JSON_UNESCAPED_UNICODE | JSON_PRESERVE_ZERO_FRACTION);",
            Collections.singletonMap("v", value))
        .output();
  }

  private static Map<String, Object> ordered(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }

  @Test
  void readsScalars() {
    assertThat(
            seen(
                Arrays.asList(
                    null,
                    true,
                    (byte) 1,
                    (short) 2,
                    3,
                    4L,
                    0.1f,
                    2.0,
                    'c',
                    CharBuffer.wrap("é🙂"))))
        .isEqualTo("[null,true,1,2,3,4,0.1,2.0,\"c\",\"é🙂\"]");
    assertThat(seen(List.of(new BigDecimal("1.50"), new BigDecimal("1e3"), BigInteger.TWO.pow(70))))
        .isEqualTo("[\"1.50\",\"1000\",\"1180591620717411303424\"]");
    ZonedDateTime noon = ZonedDateTime.parse("2024-02-29T12:00:05+01:00[Europe/Berlin]");
    assertThat(seen(List.of(noon, noon.toLocalDate(), noon.toInstant(), DayOfWeek.MONDAY)))
        .isEqualTo(
            "[\"2024-02-29T12:00:05+01:00\",\"2024-02-29\",\"2024-02-29T11:00:05Z\",\"MONDAY\"]");
  }

  @Test
  void readsAnyCollectionOrArray() {
    assertThat(
            seen(
                List.of(
                    new int[] {1},
                    new String[] {"a"},
                    new double[] {0.5},
                    new ArrayDeque<>(List.of(2)),
                    Set.of(3))))
        .isEqualTo("[[1],[\"a\"],[0.5],[2],[3]]");
  }

  @Test
  void readsKeysAsPhpDoes() {
    Map<String, ?> values =
        Map.of(
            "text",
            ordered("5", "five", "größe", 1),
            "sorted",
            new TreeMap<>(Map.of(7, "seven")),
            "days",
            new EnumMap<>(Map.of(DayOfWeek.MONDAY, "work")));
    MacroResult result =
        run(
            "echo $values['text'][5], $values['text']['größe'], $values['sorted']['7'], $values['sorted']['x'] ?? '-', $values['days']['MONDAY']; $values['text'][] = 'six';",
            values);
    assertThat(result.output()).isEqualTo("five1seven-work");
    assertThat(result.get("text")).isEqualTo(ordered("5", "five", "größe", 1, "6", "six"));
    assertThat(result.get("sorted.7")).isEqualTo("seven");
  }

  @Test
  void namesThePathAndTypeOfAnObjectThatItCannotRead() {
    Map<String, ?> values = Map.of("lines", List.of(Map.of("tag", new Object())), "n", 1);
    assertThat(run("return $values['n'];", values).returned()).isEqualTo(1L);
    assertThatThrownBy(() -> run("\necho $values['lines'][0]['tag'];", values))
        .isInstanceOf(MacroRuntimeException.class)
        .hasMessageContaining("2:6: error: $values['lines'][0]['tag'] is a java.lang.Object");
  }

  @Test
  void namesThePathOfValuesThatContainThemselves() {
    List<Object> loop = new ArrayList<>();
    loop.add(loop);
    for (String script :
        List.of(
            "print_r($values);",
            "$values['copy'] = $values['loop'];",
            "count($values, COUNT_RECURSIVE);")) {
      assertThatThrownBy(() -> run(script, Map.of("loop", loop)))
          .isInstanceOf(MacroLimitException.class)
          .hasMessageContaining("$values['loop']");
    }
  }

  @Test
  void namesThePathOfValuesThatAreTooLarge() {
    Map<String, ?> values =
        Map.of("rows", Collections.nCopies(5_000_000, "x"), "text", "x".repeat(17_000_000));
    assertThat(run("return count($values['rows']);", values).returned()).isEqualTo(5_000_000L);
    assertThatThrownBy(() -> run("in_array(1, $values['rows']);", values))
        .isInstanceOf(MacroLimitException.class)
        .hasMessageContaining("while reading $values['rows']");
    assertThatThrownBy(() -> run("strlen($values['text']);", values))
        .isInstanceOf(MacroLimitException.class)
        .hasMessageContaining("while reading $values['text']");
  }

  @Test
  void givesBackWhatTheMacroLeftAloneAsItCame() {
    BigDecimal price = new BigDecimal("1.50");
    Object opaque = new Object();
    Map<String, Object> row = ordered("price", price, "count", 3, "tag", opaque);
    Map<String, Object> values = ordered("rows", List.of(row, row), "other", Set.of(1));

    MacroResult result =
        run(
            "$values['rows'][0]['count'] = 3; $values['rows'][] = ['k' => [1.5, null]]; unset($values['none']);",
            values);

    assertThat(result.values())
        .containsExactlyEntriesOf(
            ordered(
                "rows",
                List.of(
                    ordered("price", price, "count", 3L, "tag", opaque),
                    row,
                    Map.of("k", Arrays.asList(1.5, null))),
                "other",
                Set.of(1)));
    assertThat(result.get("rows.1")).isSameAs(row);
    assertThat(result.get("rows.0.price")).isSameAs(price);
    assertThat(result.get("other.0")).isEqualTo(1);
    assertThat(result.get("rows.9.price")).isNull();
    assertThat(row).isEqualTo(ordered("price", price, "count", 3, "tag", opaque));
  }

  @Test
  void convertsWhatTheMacroMoved() {
    MacroResult result =
        run(
            "$values['b'] = $values['a']; return $values['a'];",
            Map.of("a", List.of(1, BigDecimal.ONE)));
    assertThat(result.get("b")).isEqualTo(List.of(1L, "1")).isEqualTo(result.returned());
    assertThat(result.get("a")).isEqualTo(List.of(1, BigDecimal.ONE));
  }

  @Test
  void keepsValueSemanticsAndOrderOverTheHostsData() {
    String script =
        """
        $before = $values;
        $values['new'] = 1;
        $values['a'][0]++;
        $kept = $values['a'];
        $values['a'][1] .= 'x';
        foreach ($values['a'] as &$each) { $each .= '!'; }
        echo json_encode([$before, $kept, $values]), count($values);
        """;
    assertThat(run(script, ordered("a", List.of(1, "b"), "z", 0)).output())
        .isEqualTo(
            "[{\"a\":[1,\"b\"],\"z\":0},[2,\"b\"],{\"a\":[\"2!\",\"bx!\"],\"z\":0,\"new\":1}]3");
  }

  @Test
  void findsKeysThatContainDots() {
    MacroResult result = run("$values['c.d']['e'] = 2;", Map.of("a.b", List.of(1)));
    assertThat(result.get("a.b.0")).isEqualTo(1);
    assertThat(result.get("c.d.e")).isEqualTo(2L);
  }

  @Test
  void neverWalksAFormToTouchAFewFields() {
    Map<String, Object> fields = new HashMap<>();
    for (int i = 0; i < 10_000; i++) {
      fields.put("f" + i, List.of(i));
    }
    int[] visited = {0};
    Map<String, Object> watched =
        new AbstractMap<>() {
          @Override
          public Object get(Object key) {
            return fields.get(key);
          }

          @Override
          public int size() {
            return fields.size();
          }

          @Override
          public Set<Entry<String, Object>> entrySet() {
            return new AbstractSet<>() {
              @Override
              public Iterator<Entry<String, Object>> iterator() {
                return fields.entrySet().stream().peek(entry -> visited[0]++).iterator();
              }

              @Override
              public int size() {
                return fields.size();
              }
            };
          }
        };
    String script = "$values['f1'][0] = $values['f2'][0] * $values['f3'][0];";
    MacroResult result = run(script, watched);
    assertThat(result.get("f1.0")).isEqualTo(6L);
    assertThat(visited[0]).isLessThan(10);
    assertThat(result.steps())
        .isEqualTo(
            run(script, Map.of("f1", List.of(1), "f2", List.of(2), "f3", List.of(3))).steps());
  }

  @Test
  void computeGivesTheOneField() {
    Macro macro =
        MacroEngine.standard().compile("$values['n'][0] = 9; $values['order']['total'][0] = 5;");
    assertThat(macro.compute("order.total", Map.of("n", List.of(1)))).isEqualTo(List.of(5L));
  }

  @Test
  void validateReportsOnlyWhatTheMacroRejected() {
    Map<String, ?> values =
        ordered(
            "agreed",
            List.of(false),
            "news",
            List.of(false),
            "plain",
            false,
            "person",
            Map.of("age", List.of(12)),
            "rows",
            List.of(Map.of("n", 1)));
    String script =
        """
        foreach ($values as &$field) {}
        $values = array_merge($values, []);
        $values['agreed'][0] = false;
        $values['person']['age'][0] = false;
        $values['rows'][0]['n'] = false;
        fail('person.age', 'Too young.');
        """;
    Validation validation = MacroEngine.standard().compile(script).validate(values);
    assertThat(validation.valid()).isFalse();
    assertThat(validation.invalidFields()).containsExactly("agreed", "person.age", "rows.0.n");
    assertThat(validation.errors().get(1)).isEqualTo(new FieldError("person.age", "Too young."));
    assertThat(MacroEngine.standard().compile("$values['x'] = 1;").validate(values).valid())
        .isTrue();
  }
}
