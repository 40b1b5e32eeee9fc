package dev.formacro.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formacro.MacroEngine;
import dev.formacro.Validation;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenameFieldTest {
  /** A tilde stands for the name where it is to be renamed. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          old       | $values [ "~" ][0] = $values['~'][0] . 'old' . $a['old']; // $values['old']
          old       | echo "$values[~] {$values['~'][0]} ${values['~']} old", $values['a']['old'];
          old       | fail('~', 'old'); fail("~.0", 'x'); fail('older', 'x');
          old       | function f() { global $values; unset($values['~']); } $a = fn () => $values['~'];
          old       | ['~' => $a] = $values; echo $a, array_key_exists('~', $values);
          old       | function f($values) { return $values['old']; } $values['~'] = f([]);
          p.old     | $p = $values['p']; echo $p['~'], $values['old'], $values['q']['old'];
          p.old     | $values['p'] = ['~' => 'old', 'a' => ['old' => 1]];
          old.a.old | fail('old.a.~', ''); echo $values['old']['a']['~'], $values['old.a.~'];
          l.old     | foreach ($values['l'] as $i => $r) { echo $r['~'], 'old'; fail("l.$i.~", ''); }
          l.old     | foreach ($values['l'] ?? [] as $r) { echo $r['~'][0] ?? ''; }
          l.*.old   | $values['l'][$row]['~'][0] = sum(array_column($values['l'], '~'));
          l.old     | $values['l'][] = ['~' => $values['l'][2]['~']]; fail('l.' . $i . '.~', '');
          l.old     | $a = array_map(fn ($r) => $r['~'], $values['l']);
          """)
  void renamesEachUseAndNothingElse(String path, String macro) {
    MacroEditor edited = MacroEditor.of(macro.replace("~", "old")).renameField(path, "fresh");
    assertThat(edited.source()).isEqualTo(macro.replace("~", "fresh"));
    assertThat(edited.warnings()).isEmpty();
  }

  @Test
  void aNameThatWouldMakeGigabytesIsRefusedBeforeTheyAreMade() {
    MacroEditor editor = MacroEditor.of("$a = $b;".repeat(30_000));
    assertThatThrownBy(() -> editor.renameVariable("a", "c".repeat(100_000)))
        .isInstanceOf(EditException.class)
        .hasMessageContaining("source limit");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"b", "it's \"b\"", "$b {$c} \\", "gr\u00f6\u00dfe-2", "?> \\x41", "12", "b{"})
  void anyNameMeansItselfInEveryKindOfString(String name) {
    String macro =
        """
        $p = 'p';
        fail('a', $values['a'] . $values["a"] . $values["\\x61"] . "$values[a]{$values['a']}" . <<<T
          $values[a] {$values["a"]}
          T);
        fail("a.$p", 'x');
        fail("a.\\x71", 'y');
        """;
    String renamed = MacroEditor.of(macro).renameField("a", name).source();
    Validation result = MacroEngine.standard().compile(renamed).validate(Map.of(name, "v"));
    assertThat(result.errors().stream().map(error -> error.field() + "=" + error.message()))
        .containsExactlyInAnyOrder(name + "=vvvvvv v", name + ".p=x", name + ".q=y");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          old   | echo $values[$k];                                       | computed-key 14
          old   | $k = 'old'; fail($k, '');                    | possible-use 6, computed-key 18
          p.old | echo $values['p'][$k][0], $values['q'][$k];             | computed-key 19
          p.old | echo $values[$k]['old'], $values[$k]['a'];              | possible-use 18
          l.old | echo $values['l'][$row][$k];                            | computed-key 25
          l.old | usort($values['l'], fn ($a, $b) => $a['old'] <=> 1);    | possible-use 39
          old   | foreach ($values as $k => $v) { echo $k === 'old'; }    | possible-use 45
          old   | echo in_array('old', array_keys($values));              | possible-use 15
          """)
  void reportsWhatItCannotRename(String path, String macro, String warnings) {
    MacroEditor edited = MacroEditor.of(macro).renameField(path, "fresh");
    assertThat(edited.source()).isEqualTo(macro);
    assertThat(edited.warnings().stream().map(w -> w.code() + " " + w.column()))
        .containsExactly(warnings.split(", ", -1));
  }

  @Test
  void refusesANameInUseAndAMove() {
    MacroEditor editor = MacroEditor.of("$values['p']['a'] = $values['p']['b'] + $values['c'];");
    assertThatThrownBy(() -> editor.renameField("p.a", "p.b"))
        .isInstanceOf(EditException.class)
        .hasMessageStartingWith("1:34: error: there is already a field p.b");
    assertThat(editor.renameField("p.a", "c").source()).startsWith("$values['p']['c'] =");
    for (String name : List.of("q.a", "a", "", "b[0]", "b\n")) {
      assertThatIllegalArgumentException().isThrownBy(() -> editor.renameField("p.a", name));
    }
  }
}
