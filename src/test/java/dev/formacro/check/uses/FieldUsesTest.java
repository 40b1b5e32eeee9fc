package dev.formacro.check.uses;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.formacro.Macro;
import dev.formacro.MacroEngine;
import dev.formacro.builtin.StandardLibrary;
import dev.formacro.check.FieldSet;
import dev.formacro.check.path.FieldUse;
import dev.formacro.check.path.Key;
import dev.formacro.syntax.Parser;
import dev.formacro.syntax.Script;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldUsesTest {
  /** Each line has a macro, its reads and its writes. A ? marks an incomplete set. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      emptyValue = "",
      textBlock =
          """
          $values['c'][0] = $values['a'][0] + $values['p']['b'][0];             | a p.b | c
          $values['c'][] = "$values[a] {$values['b'][0]}";                      | a b | c
          $values['c'][0] += 1; $values['d']++; unset($values['e']);            | c d | c d e
          $values['l'][$row]['n'][0] = $values[$k];                             | * ? | l.*.n ?
          echo json_encode($values);                                            | * ? | -
          foreach ($values as $v) { echo $v['x']; }                             | * *.x ? | -
          foreach ($values['l'] as $line) { echo $line['p'][0]; }               | l.*.p | -
          foreach ($values['l'] as $line) {} echo $line['p'][0];                | l.* | -
          foreach ($values['l'] as $x) { $x = $y; echo $x['p']; }               | l.* | -
          foreach ($values['l'] as &$x) { $x['t'][0] = $x['p'][0]; } unset($x); | l.*.p | l.*.t
          foreach ($values['l'] as &$x) {} $x = 1;                              | l.* | l.*
          foreach ($values['l'] as ['p' => [$p]]) { echo $p; }                  | l.*.p | -
          foreach ($values['l'] as $x) echo $x['p']; foreach ($values['m'] as $x) echo $x['q']; | l.*.p m.*.q | -
          $p = $values['p']; echo $p['a'][0];                                   | p.a | -
          $p = $values['p']; if ($k) { $p = $values['q']; } echo $p['a'];       | p q | -
          $p = $values['p']; $p['a'] = 1;                                       | p | -
          $p = $values['p']; function f() { global $p; echo $p['a']; }          | p | -
          while (1) { echo $p['a']; $p = $values['p']; }                        | p | -
          $r = &$values['a']; $r[0] = 1;                                        | a | a
          $list = [&$values['a']];                                              | a | a
          [$values['a'], [$values['b']]] = $x;                                  | - | a b
          echo sum(array_column($values['l'], 'p')), count($values['m']);       | l.*.p m | -
          echo array_column($values['l'], null, 'p');                           | l l.*.p | -
          array_map(fn($x) => $x['p'] * $values['r'][0], $values['l']);         | l.*.p r l | -
          $p = $values['p']; $f = fn() => fn() => [$p['a'], $values['b'] = 1];  | p.a | -
          $p = $values['p']; $f = fn($p) => fn() => $p['a'];                    | p | -
          $p = $values['p']; $f = fn() => [[$p = $x], fn() => $p['a']];         | p | -
          $p = $values['p']; $f = fn() => function () use ($p) { echo $p['a']; }; | p.a | -
          sort($values['a']); strlen($values['b']);                             | a b | a
          function f(&$x, $y) {} f($values['a'], $values['b']);                 | a b | a
          function count($x) { return $x['p']; } count($values['l']); $values['l']['q']; | l l.q | -
          $f = fn($x) => $x; $f($values['a']); $g = 'sort'; $g($values['b']);   | a b | b
          function f($values) { return $values['a']; }                          | - | -
          function f() { global $values; $values['b'] = $values['a']; }         | a | b
          function &f() { global $values; return $values['a']; }                | a | a
          $f = function () use ($values) { $values['b'] = $values['a']; };      | a | -
          $f = function () use (&$values) { $values['b'] = $values['a']; };     | a | b
          if (isset($values['a'][0])) { fail('b', 'No.'); }                     | a | -
          """)
  void findsWhatAMacroReadsAndWrites(String source, String reads, String writes) {
    Macro macro = MacroEngine.standard().compile(source);

    assertThat(show(macro.reads())).as("reads").isEqualTo(reads);
    assertThat(show(macro.writes())).as("writes").isEqualTo(writes);
  }

  @Test
  void eachKeyKnowsItsPlaceInTheSource() {
    String source =
        "foreach ($values['lines'] as $i => $x) if ($x[\"p\"]) fail(\"lines.$i.p\", '');";

    assertThat(FieldUses.of(Parser.parse(source), StandardLibrary.ALL).all())
        .filteredOn(use -> use.kind() != FieldUse.Kind.PROBE)
        .flatMap(FieldUse::keys)
        .filteredOn(Key::isLiteral)
        .map(key -> source.substring(key.span().start(), key.span().end()))
        .containsExactly("'lines'", "\"p\"", "lines", "p");
  }

  @Test
  void arrowFunctionsCostNoMoreForBeingNested() {
    String body = "[" + "$a, ".repeat(20_000) + "$values['b']];";
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] bytes = new long[2];
    for (int i = 0; i < bytes.length; i++) {
      Script script = Parser.parse("fn() => ".repeat(i == 0 ? 1 : 90) + body);
      long before = threads.getCurrentThreadAllocatedBytes();
      assertThat(FieldUses.of(script, StandardLibrary.ALL).reads().paths()).containsExactly("b");
      bytes[i] = threads.getCurrentThreadAllocatedBytes() - before;
    }

    assertThat(bytes[1]).isLessThan(2 * bytes[0]);
  }

  private static String show(FieldSet fields) {
    String paths = fields.paths().isEmpty() ? "-" : String.join(" ", fields.paths());
    return fields.complete() ? paths : paths + " ?";
  }
}
