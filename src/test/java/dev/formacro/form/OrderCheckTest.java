package dev.formacro.form;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.MacroEngine;
import dev.formacro.cli.Invocation;
import dev.formacro.diagnostic.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderCheckTest {
  private static final String FORM =
      """
      values: plain
      fields:
        - {key: which}
        - {key: a, compute: "function f($v, $k) { return $v[$k]; } $values['a'] = <a>;"}
        - {key: b, compute: "function f($v, $k) { return $v[$k]; } $values['b'] = <b>;"}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          f($values, 'b')           | 1                         | false
          f($values, 'b')           | f($values, 'a')           | true
          sum($values)              | 1                         | true
          sum($values)              | f($values, 'a')           | false
          $values[$values['which']] | 1                         | false
          $values[$values['which']] | $values[$values['which']] | true
          """)
  void warnsOfWhatNoOrderSettles(String a, String b, boolean warns) {
    Form form = FormLoader.parse("f.yaml", form(a, b), MacroEngine.standard());

    assertThat(form.check()).isEmpty();
    assertThat(form.checkOrder())
        .hasSize(warns ? 1 : 0)
        .map(Diagnostic::toString)
        .allMatch(
            text ->
                text.startsWith(
                    "4:11: warning: the macro of a may read b before that is computed"));
  }

  @Test
  void theCommandWarnsOnlyWhenAsked(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("f.yaml"), form("sum($values)", "1"));
    Path broken = Files.writeString(folder.resolve("g.yaml"), form("$values['b']", "$values['a']"));

    assertThat(Invocation.of("check", file.toString()).err()).isEmpty();
    assertThat(Invocation.of("check", "--order", file.toString()).err())
        .contains("f.yaml:4:11: warning: ", "[read-too-early]");
    assertThat(Invocation.of("check", "--order", broken.toString()).out())
        .isEqualTo("1 file checked: 1 error, 0 warnings\n");
  }

  private static String form(String a, String b) {
    return FORM.replace("<a>", a).replace("<b>", b);
  }
}
