package dev.formacro.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  @TempDir Path folder;

  @Test
  void runPrintsTheWholeResult() throws IOException {
    Path macro = write("$values['b'][0] = $values['a'][0] * 2; echo 'é'; return 1.0;");
    Invocation run = Invocation.withInput("{\"a\": [\"4\"]}", "run", macro, "--values", "-");
    assertThat(run.status()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.json().keySet())
        .containsExactly("values", "returned", "output", "warnings", "steps");
    assertThat(run.json())
        .containsEntry("values", Map.of("a", List.of("4"), "b", List.of(8L)))
        .containsEntry("returned", 1.0)
        .containsEntry("output", "é");
  }

  @Test
  void longNumbersKeepTheirDigits() throws IOException {
    String digits = "12345678901234567.89";
    Path values = write("{\"a\": " + digits + "}");
    assertThat(Invocation.withInput("echo $values['a'];", "run", "-", "--values", values).json())
        .containsEntry("output", digits)
        .containsEntry("values", Map.of("a", new BigDecimal(digits)));
  }

  @Test
  void validateFailsOnARejectedField() throws IOException {
    Path macro = write("if ($values['age'][0] < 18) { $values['age'][0] = false; }");
    Invocation young = Invocation.withInput("{\"age\": [17]}", "validate", macro, "--values", "-");
    assertThat(young.status()).isEqualTo(1);
    assertThat(young.out()).contains("\"valid\": false", "\"field\": \"age\"", "\"message\": \"");
    Invocation adult = Invocation.withInput("{\"age\": [18]}", "validate", macro, "--values", "-");
    assertThat(adult.status()).isZero();
    assertThat(adult.json()).containsEntry("valid", true).containsEntry("errors", List.of());
  }

  @Test
  void aFileSavedOnWindowsGivesTheSameResult() throws IOException {
    String macro = "echo <<<T\n  5 €\n  é\n  T;\necho 'a\nb';\n";
    for (Charset charset : List.of(UTF_8, UTF_16, Charset.forName("windows-1252"))) {
      Path file = Files.writeString(folder.resolve("m"), macro.replace("\n", "\r\n"), charset);
      Invocation run = Invocation.of("run", file);
      assertThat(run.json()).containsEntry("output", "5 €\néa\nb");
      assertThat(run.err().contains("Windows-1252")).isEqualTo(charset.name().endsWith("1252"));
    }
  }

  @Test
  void diagnosticsStartWithFileLineAndColumn() throws IOException {
    Path broken = write("\necho 1 +;");
    Invocation failed = Invocation.of("run", broken);
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.out()).isEmpty();
    assertThat(failed.err()).startsWith(broken + ":2:").contains("echo 1 +;\n");

    Invocation warned = Invocation.withInput("echo $missing;", "run", "-");
    assertThat(warned.status()).isZero();
    assertThat(warned.err()).startsWith("<stdin>:1:6: warning: ");
    assertThat(warned.out()).contains("\"line\": 1", "\"column\": 6");

    Invocation badJson = Invocation.withInput("{\n\"a\": 1,}", "run", broken, "--values", "-");
    assertThat(badJson.status()).isEqualTo(2);
    assertThat(badJson.err()).startsWith("<stdin>:2:7: error: JSON allows no trailing comma");
  }

  @Test
  void numbersThatJsonLacksAreTextWithAWarning() {
    Invocation run = Invocation.withInput("$values['a'] = [1, -1e999];", "run", "-");
    assertThat(run.json()).containsEntry("values", Map.of("a", List.of(1L, "-INF")));
    assertThat(run.err()).contains("\"values.a.1\" is shown as text");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --max-steps      | 50   | for ($i = 0; $i < 100; $i++) {}
          --max-memory     | 1000 | $s = "ab"; for ($i = 0; $i < 12; $i++) { $s = $s . $s; }
          --max-call-depth | 3    | function f($n) { return $n ? f($n - 1) : 0; } f(9);
          --max-nesting    | 5    | $a = [[[[[[[[1]]]]]]]];
          --max-source     | 5    | echo 12345;
          --max-output     | 4    | echo 12345;
          """)
  void eachLimitHasAnOption(String option, int value, String macro) {
    assertThat(Invocation.withInput(macro, "run", "-").status()).isZero();
    Invocation stopped = Invocation.withInput(macro, "run", "-", option, value);
    assertThat(stopped.status()).isEqualTo(1);
    assertThat(stopped.err()).contains("raise it with " + option);
  }

  @Test
  void theTimeoutStopsWhatTheStepsWouldNot() {
    Invocation run =
        Invocation.withInput("for (;;);", "run", "-", "--timeout=1", "--max-steps", Long.MAX_VALUE);
    assertThat(run.err()).contains("raise it with --timeout");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rnu                        | rnu
          run                        | MACRO
          run nowhere.macro          | nowhere.macro: error: cannot be read: no such file
          run - --values -           | only one file
          run - --now yesterday      | --now needs
          run - --zone Berlin        | --zone needs
          run - --max-steps 0        | --max-steps must be at least 1
          run - --max-nesting 999999 | --max-nesting must be at most
          validate -                 | --values
          """)
  void aWrongCallSaysWhatIsWrong(String call, String message) {
    Invocation run = Invocation.of((Object[]) call.split(" ", -1));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message);
  }

  @Test
  void helpIsAResultOnlyWhenAskedFor() {
    assertThat(Invocation.of("run", "--help").out()).contains("--max-steps", "1000000", "$values");
    assertThat(Invocation.of().status()).isEqualTo(2);
    assertThat(Invocation.of().err()).contains("Commands:");
  }

  private Path write(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "", ""), text);
  }
}
