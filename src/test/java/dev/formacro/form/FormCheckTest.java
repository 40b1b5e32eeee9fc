package dev.formacro.form;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.MacroEngine;
import dev.formacro.check.mistakes.Marks;
import dev.formacro.diagnostic.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class FormCheckTest {
  private static final MacroEngine ENGINE = MacroEngine.standard();

  @Test
  void findsWhatIsMarkedInTheFileAndNothingElse() throws IOException {
    Marks.assertFinds(
        Files.readString(Path.of("src/test/resources/check/marked.form.yaml")),
        text -> FormLoader.check("form.yaml", text, ENGINE));
  }

  @Test
  void takesOnlyChoicesForListsAmongPlainValues() {
    Marks.assertFinds(
        """
        {"values": "plain", "fields": [{"key": "n"}, {"key": "tags", "type": "choices"},
          {"key": "a", "compute": "$values['a'] = $values['n'] * 2 . $values['tags'][0];"},
          {"key": "b", "compute": "$values['b'][«wrong-index»0] = $values[\\"n\\"][«wrong-index»0];"},
          {"key": "c", "compute": "$values['c'] = trim(«missing-index»$values['tags']);"}]}
        """,
        text -> FormLoader.check("form.json", text, ENGINE));
  }

  @Test
  void reportsMalformedTextAsAFinding() {
    assertThat(FormLoader.check("form.yaml", "fields: [", ENGINE))
        .extracting(Diagnostic::code)
        .containsExactly("yaml");
  }

  @Test
  void namesEachMacroOfAFormThatWasBuiltInCode() {
    Form form =
        Form.builder()
            .field(Field.fieldset("person", Field.text("name")))
            .field(Field.rows("lines", Field.text("label").compute("\nreturn $values['name'][0];")))
            .rule(List.of("person"), "No.", "fail('persn', 'No.');")
            .build();

    assertThat(form.withLocale("de-DE").check())
        .map(Diagnostic::toString)
        .containsExactly(
            "2:1: warning: in the macro of lines.label: nothing sets lines.label, so it stays"
                + " blank; assign the result to $values['lines'][$row]['label'][0]",
            "2:16: warning: in the macro of lines.label: the form has no field \"name\"; did you"
                + " mean $values['person']['name']?",
            "1:7: warning: in the rule on person: the form has no field \"persn\"; did you mean"
                + " person?");
  }

  @Test
  void checksAFormThatCannotBeBuilt() {
    Form.Builder builder =
        Form.builder()
            .field(Field.text("a").compute("$values['a'][0] = nope(nor());"))
            .field(Field.text("b").decimals(2));

    assertThat(builder.check())
        .extracting(Diagnostic::code)
        .containsExactly("unknown-function", "unknown-function", "form");
  }

  @Test
  void stopsAfterAThousandFindings() {
    Form.Builder builder = Form.builder();
    for (int i = 0; i < 1_100; i++) {
      builder.field(Field.text("f" + i).compute("return;"));
    }

    assertThat(builder.check()).hasSize(1_000);
  }
}
