package dev.formacro.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.json.JsonWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubmitCommandTest {
  @TempDir Path folder;
  private Path form;

  @BeforeEach
  void writeForm() throws IOException {
    String yaml =
        """
        values: plain
        fields:
          - {key: a}
          - key: c
            compute: $values['c'] = $values['a'] * 2;
        """;
    form = Files.writeString(folder.resolve("f.yaml"), yaml);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          order       | ''      | ''     | 9 | 0 | "net":["1272.91"],"vat":["241.85"],"total":["1514.76"]
          order       | "12"    | "1,5"  | 9 | 1 | "field":"lines.1.quantity"
          application | ''      | ''     | 3 | 0 | "instalment":"369.98","accountHolder":"A. Example"
          application | 2,400   | 900    | 1 | 0 | "valid":true
          application | 2,400   | 900    | 2 | 1 | at most a third
          application | credit- | ''     | 3 | 1 | "field":"consents"
          """)
  void theExamplesGiveTheirAnswers(
      String name, String from, String to, int page, int status, String expected)
      throws IOException {
    String stem = "examples/forms/" + name;
    String values = Files.readString(Path.of(stem + ".json")).replace(from, to);
    Invocation done =
        Invocation.withInput(values, "submit", stem + ".form.yaml", "--values=-", "--page", page);

    assertThat(done.err()).isEmpty();
    assertThat(done.status()).isEqualTo(status);
    assertThat(JsonWriter.compact(done.json())).contains(expected);
  }

  @Test
  void aFailedMacroIsReportedAtItsPlaceInTheForm() {
    Invocation done = Invocation.withInput("{\"a\": \"12 kg\"}", "submit", form, "--values=-");

    assertThat(done.status()).isEqualTo(1);
    assertThat(done.err()).startsWith(form + ":5:").endsWith("\"12 kg\" is not a number (c)\n");
  }

  @Test
  void aLimitNamesItsOption() {
    assertThat(Invocation.withInput("{}", "submit", form, "--values=-", "--max-steps=9").err())
        .contains("raise it with --max-steps");
  }

  @ParameterizedTest
  @CsvSource({"'fields: [', 2", "'feilds: []', 1"})
  void aRefusedFormPrintsNoResult(String yaml, int status) throws IOException {
    Invocation done =
        Invocation.withInput("{}", "submit", Files.writeString(form, yaml), "--values=-");

    assertThat(done.status()).isEqualTo(status);
    assertThat(done.out()).isEmpty();
    assertThat(done.err()).startsWith(form + ":1:");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, 1", "UTF-16, 2", "UTF-16LE, 0", "UTF-32LE, 2"})
  void linesComeOutInOrder(String charset, int lineBreak) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 3000; i++) {
      text.append("{\"a\": ").append(i).append(", \"x\": \"\u010a\u0a0d\"}");
      text.append(List.of("\r", "\n", "\r\n").get(lineBreak));
    }
    Path values = Files.writeString(folder.resolve("v.jsonl"), text, Charset.forName(charset));
    Invocation done = Invocation.of("submit", form, "--values", values);

    List<String> lines = done.out().lines().toList();
    assertThat(done.status()).isZero();
    assertThat(lines).hasSize(3000);
    for (int i = 0; i < lines.size(); i++) {
      assertThat(lines.get(i)).contains("\"c\":\"" + 2 * i + "\"", "\"line\":" + (i + 1) + "}");
    }
  }

  @Test
  void aBadLineIsReportedInItsPlaceAndTheRestGoOn() throws IOException {
    Path values = folder.resolve("v.jsonl");
    Files.writeString(values, "{\"a\": 1,}\n\n{\"a\": \"\u00e9\"}\n{\"a\": 4}", ISO_8859_1);
    Invocation done = Invocation.of("submit", form, "--values", values);

    assertThat(done.status()).isEqualTo(1);
    assertThat(done.out().lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("\"valid\":false", "trailing comma"),
            line -> assertThat(line).contains("\"valid\":false", "not UTF-8", "\"line\":3"),
            line -> assertThat(line).contains("\"valid\":true", "\"c\":\"8\""));
    assertThat(done.err()).contains(values + ":1:8: error: ", values + ":3:1: error: ");
  }

  @Test
  void progressShowsOnlyOnceTheWorkTakesLongAndLeavesNothingBehind() {
    StringWriter err = new StringWriter();
    AtomicLong nanos = new AtomicLong();
    Progress progress = new Progress(new PrintWriter(err), true, nanos::get);

    progress.show(() -> "one");
    nanos.set(1_000_000_000);
    progress.show(() -> "two");
    progress.clear();

    assertThat(err).hasToString("two\r   \r");
  }
}
