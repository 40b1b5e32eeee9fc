package dev.formacro;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A host's list is read where it lies, and must answer as an array of the macro's own does. */
class HostListTest {
  private static final MacroEngine ENGINE = MacroEngine.standard();

  /** L is the list, and K a key in or near it. */
  private static final List<String> USES =
      List.of(
          "var_dump(end(L));",
          "var_dump(reset(L));",
          "var_dump(next(L));",
          "var_dump(prev(L));",
          "var_dump(key(L), current(L));",
          "var_dump(array_key_first(L), array_key_last(L), count(L), array_is_list(L));",
          "var_dump(is_blank(L));",
          "var_dump(array_slice(L, K, 2));",
          "var_dump(array_slice(L, K, null, true));",
          "var_dump(L[K] ?? 'none', array_key_exists(K, L));",
          "L[K] = ++$n;",
          "L[K] = ++$n;",
          "$r = &L[K];",
          "$r = ++$n;",
          "unset($r);",
          "[&$r] = L;",
          "$c = L; var_dump(key($c)); $c[K] = 0; var_dump(next($c), $c);",
          "L = array_values(L);",
          "L[] = ++$n;",
          "unset(L[K]);",
          "var_dump(array_pop(L));",
          "foreach (L as $k => $v) { var_dump($k, $v); $r = ++$n; }",
          "foreach ($c = L as $v) { var_dump($v, array_keys($c)); }");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$line = &$values['lines'][$row]; $line['total'] = $line['n'] * 2;",
        "function fill(&$line) { $line['total'] = 1; } fill($values['lines'][$row]);",
        "$lines = &$values['lines']; $lines[$row]['total'] = count($lines);",
        "['lines' => [$row => &$line]] = $values; $line['total'] = 1;",
        "return $row == array_key_last($values['lines']) || $row == array_key_first($values['lines']);",
        "return [end($values['lines']), prev($values['lines']), key($values['lines'])];",
        "return [reset($values['lines']), next($values['lines']), current($values['lines'])];",
        "return array_slice($values['lines'], $row - 1, 2);",
        "return array_slice($values['lines'], -1, 1, true);",
        "return is_blank($values['lines']);",
        "return $values['lines'][-1] ?? $values['lines'][1000000] ?? $values['lines']['n'] ?? 0;",
        "return array_is_list($values['lines']) ? array_values($values['lines'])[$row] : 0;",
        "$values['lines'][$row]['total'] = 1; foreach ($values['lines'] as $line) { return count($values['lines']); }"
      })
  void aLookAtAFewRowsCostsTheSameHoweverManyThereAre(String macro) {
    assertThat(steps(macro, 20_000)).isEqualTo(steps(macro, 100));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 70})
  void anAssignmentToARowLeavesACopyOfTheRowsAlone(int rows) {
    String macro =
        """
        $before = $values['l'];
        $names = array_column($before, 'n');
        $values['l'][1]['n'] = 'new';
        $values['count'] = count($values);
        return [$before[1]['n'], $values['l'][1]['n']];""";
    assertThat(
            ENGINE
                .execute(macro, Map.of("l", Collections.nCopies(rows, Map.of("n", "old"))))
                .returned())
        .isEqualTo(List.of("old", "new"));
  }

  @Test
  void manySlicesOfOneListPayForItsElementsOnce() {
    List<String> list = IntStream.range(0, 1200).mapToObj(String::valueOf).toList();
    String macro =
        """
        $count = 0;
        foreach ($values['l'] as $i => $unused) { $count += count(array_slice($values['l'], $i)); }
        return $count;""";
    assertThat(ENGINE.execute(macro, Map.of("l", list)).returned()).isEqualTo(1200L * 1201 / 2);
  }

  @Test
  void aReferenceLeavesAllThatItDoesNotChangeAsItCame() {
    List<Object> row = List.of(false, 7, new BigDecimal("1.50"));
    MacroResult result =
        ENGINE.execute(
            "$a = &$values['l'][0]; $b = &$values['l'][1]; $c = &$values['l'][2]; $d = &$values['m'];",
            Map.of("l", row, "m", row));
    assertThat(result.values()).containsEntry("l", row);
    assertThat(result.values().get("m")).isSameAs(row);
    assertThat(ENGINE.compile("$a = &$values['l'][0];").validate(Map.of("l", row)).valid())
        .isTrue();
  }

  @Test
  void anyUsesGiveWhatAnArrayOfTheMacroGives() {
    Random random = new Random(1);
    for (int round = 0; round < 3_000; round++) {
      int size = List.of(0, 1, 3, 12, 70).get(random.nextInt(5));
      StringBuilder uses = new StringBuilder();
      for (int i = 0; i < 7; i++) {
        uses.append(
            USES.get(random.nextInt(USES.size()))
                .replace("K", "" + (random.nextInt(Math.min(size, 12) + 2) - 1)));
      }
      String macro =
          "$n = 0;" + uses.toString().replace("L", "$values['l']") + "var_dump(key($values['l']));";
      List<String> list = IntStream.range(0, size).mapToObj(i -> "v" + i).toList();

      MacroResult borrowed = ENGINE.execute(macro, Map.of("l", list));
      MacroResult own =
          ENGINE.execute(
              "$values['l'] = array_map('strval', $values['l']) ?: [];" + macro, Map.of("l", list));

      assertThat(borrowed.output()).as("%d: %s", size, macro).isEqualTo(own.output());
      assertThat(borrowed.values()).as("%d: %s", size, macro).isEqualTo(own.values());
    }
  }

  private static long steps(String macro, int rows) {
    return ENGINE
        .execute(
            "$row = 50; " + macro, Map.of("lines", Collections.nCopies(rows, Map.of("n", "3"))))
        .steps();
  }
}
