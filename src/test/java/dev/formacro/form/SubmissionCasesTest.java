package dev.formacro.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formacro.MacroEngine;
import dev.formacro.document.Documents;
import dev.formacro.json.JsonReader;
import dev.formacro.json.JsonWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the cases in src/test/resources/forms. Each has a {@code form} and either {@code refused}
 * (text of the message), or {@code values} with any of {@code page}, {@code stored} (top-level
 * values), {@code invalid} (exactly these fields), {@code says} (text in an error), and the numbers
 * of {@code errors} and {@code warnings}.
 */
class SubmissionCasesTest {
  private static final MacroEngine ENGINE =
      MacroEngine.builder()
          .clock(Clock.fixed(Instant.parse("2020-12-07T12:00:00Z"), ZoneOffset.UTC))
          .build();

  @TestFactory
  List<DynamicTest> cases() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/forms"))) {
      for (Path file : files.sorted().toList()) {
        for (Object each : (List<?>) Documents.yaml(Files.readString(file)).toJava()) {
          Map<?, ?> fields = (Map<?, ?>) each;
          tests.add(DynamicTest.dynamicTest((String) fields.get("name"), () -> check(fields)));
        }
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private static void check(Map<?, ?> given) {
    Map<String, Object> definition = object(given.get("form"));
    if (given.get("refused") instanceof String message) {
      assertThatThrownBy(() -> Form.fromMap(definition, ENGINE))
          .isInstanceOf(FormException.class)
          .hasMessageContaining(message);
      return;
    }
    Form form = Form.fromMap(definition, ENGINE);
    Map<String, Object> values = object(given.get("values"));
    Submission result =
        given.get("page") instanceof Long page
            ? form.submit(values, page.intValue())
            : form.submit(values);

    assertThat(values).as("the posted values").isEqualTo(object(given.get("values")));
    assertThat(result.invalidFields())
        .as(result.toString())
        .isEqualTo(given.containsKey("invalid") ? given.get("invalid") : List.of());
    assertThat(result.valid()).isEqualTo(!given.containsKey("invalid"));
    assertThat(result.warnings())
        .hasSize(given.get("warnings") instanceof Long n ? n.intValue() : 0);
    if (given.containsKey("stored")) {
      assertThat(result.values()).containsAllEntriesOf(object(given.get("stored")));
    }
    if (given.get("says") instanceof String text) {
      assertThat(result.toString()).contains(text);
    }
    if (given.get("errors") instanceof Long count) {
      assertThat(result.errors()).hasSize(count.intValue());
    }
  }

  private static Map<String, Object> object(Object map) {
    return JsonReader.readObject(JsonWriter.compact(map));
  }
}
