package dev.formacro.testing;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Covers what writes case files: --record and --init. */
class RecordingTest {
  private final Folder folder;
  private final Path cases;

  RecordingTest(@TempDir Path path) {
    folder = new Folder(path);
    cases = path.resolve("m.test.yaml");
  }

  private Invocation record(String macro, String values) {
    Path file = folder.write("m.macro", macro);
    return Invocation.withInput(
        values, "run", file, "--values", "-", "--record", cases, "--zone", "+02:00");
  }

  private String replay() {
    return Invocation.of("test", folder.path()).out();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$values['t'] = [time(), date('c'), 0.1 + 0.2, 1e300, -0.0, NAN, '007', 'null', []];",
        "$values['a.b'] = ['x: y' => \"#\\n\\u{FFFF}\\0\", 7 => null, '' => 1]; unset($values['n']);",
        "$values[str_repeat('k', 2000)] = [str_repeat('j', 2000) => 1];",
        "echo \"é\\n\", $missing; return ['a' => 1];",
        "fail('n', 'No: \"never\"'); $values['b'] = false;",
        "echo $missing; 1 / 0;"
      })
  void replaysWhatItRecordedAndNothingElse(String macro) {
    record(macro, "{\"n\": [12345678901234567.89, 1.0], \"true\": {}}");
    record(macro, "{}");
    assertThat(replay()).isEqualTo("2 passed, 0 failed\n");
    folder.write("m.macro", "$values['t'] = 1;");
    assertThat(replay()).endsWith("0 passed, 2 failed\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '# top~macro: m.macro~cases:~- output: "" # why~~# end~' | ''                  | 2
          'macro: m.macro~cases:~    -   output: ""'               | ''                  | 2
          'cases:~  - output: ""~'                                 | '# it~macro: m.macro~' | 2
          'macro: m.macro~cases:~  - output: ""~'                  | '...~'              | 2
          'cases: # none yet~'                                     | 'macro: m.macro~'   | 1
          'macro: m.macro~cases:'                                  | ''                  | 1
          """)
  void keepsTheRestOfTheFile(String before, String after, int count) throws IOException {
    Files.writeString(cases, (before + after).replace("~", "\r\n"), UTF_16);
    assertThat(record("return 1;", "{}").err()).isEmpty();
    assertThat(Files.readString(cases, UTF_16).replace("\r\n", "~"))
        .startsWith(before)
        .endsWith("returned: 1~" + after)
        .doesNotContain("\n");
    assertThat(replay()).isEqualTo(count + " passed, 0 failed\n");
  }

  @Test
  void fillsAnEmptyList() {
    folder.write("m.test.yaml", "macro: m.macro\ncases: []\n");
    record("return 1;", "{}");
    assertThat(replay()).isEqualTo("1 passed, 0 failed\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          'macro: other.macro~cases:~'                  ; choose another file
          'macro: m.macro~cases: [{returned: 1}]'       ; in brackets
          'my notes'                                    ; must be keys with values
          """)
  void leavesAFileAloneThatItCannotAddTo(String text, String reason) throws IOException {
    folder.write("other.macro", "");
    folder.write("m.test.yaml", text.replace('~', '\n'));
    Invocation done = record("return 1;", "{}");
    assertThat(done.err()).contains(reason);
    assertThat(done.status()).isEqualTo(2);
    assertThat(folder.read("m.test.yaml")).isEqualTo(text.replace('~', '\n'));
  }

  @Test
  void recordsOnlyTheConstantsThatMatter() throws IOException {
    Path settings = folder.write("shop.env", "VAT=0.19\nTOKEN=private\n");
    Invocation.of(
        "run", folder.write("m.macro", "return VAT;"), "--constants", settings, "--record", cases);
    assertThat(folder.read("m.test.yaml")).contains("VAT: 0.19").doesNotContain("private");
    assertThat(replay()).isEqualTo("1 passed, 0 failed\n");
  }

  private Invocation recordLines(String lines, String option) {
    Path form =
        folder.write(
            "f.yaml",
            """
            fields:
              - {key: a, type: number}
              - {key: b, compute: "$values['b'][0] = 2 * $values['a'][0];"}
            """);
    return Invocation.of(
        "submit", form, "--values", folder.write("v.jsonl", lines), "--record", cases, option);
  }

  @Test
  void recordsAndExplainsEachLineThatCanBeRead() throws IOException {
    Invocation done = recordLines("{\"a\": 4}\nnot JSON\n\n{\"a\": \"x\"}\n", "--explain");

    assertThat(done.out()).hasLineCount(3).contains("\"traces\"");
    assertThat(done.err()).containsSubsequence("v.jsonl:1:", "becomes 8", "v.jsonl:4:");
    assertThat(folder.read("m.test.yaml"))
        .containsSubsequence("case 1", "\"8\"", "case 2", "\"x\"");
    assertThat(replay()).isEqualTo("2 passed, 0 failed\n");
  }

  @Test
  void recordsNothingOfTooManyLines() {
    Invocation done = recordLines("{}\n".repeat(1001), "--jsonl");

    assertThat(done.err()).contains("up to 1000 submissions");
    assertThat(done.status()).isEqualTo(2);
    assertThat(cases).doesNotExist();
  }

  @Test
  void recordsASubmissionWithItsPageAndLocale() throws IOException {
    Path form =
        Files.copy(
            Path.of("examples/forms/application.form.yaml"), folder.path().resolve("f.yaml"));
    String values = "{\"applicant[born]\": \"7.3.1990\"}";
    Invocation.withInput(
        values,
        "submit",
        form,
        "--values",
        "-",
        "--page",
        1,
        "--locale",
        "de-DE",
        "--record",
        cases);
    assertThat(folder.read("m.test.yaml")).contains("page: 1", "1990-03-07", "Enter your name.");
    assertThat(replay()).isEqualTo("1 passed, 0 failed\n");
  }

  @Test
  void scaffoldsACaseThatFailsUntilItIsFilledIn() throws IOException {
    Path macro =
        folder.write(
            "m.macro",
            """
            foreach ($values['lines'] as $line) { $values['total'][0] = $line['price'][0]; }
            if ($values['total'][0] > $values['limit']) { $values['limit'] = false; }
            """);
    assertThat(Invocation.of("test", "--init", macro).status()).isZero();
    assertThat(folder.read("m.test.yaml"))
        .isEqualTo(
            """
            macro: m.macro
            cases:
              - name: say what this case shows
                values:
                  lines: [{price: [""]}]
                  limit: ""
                expect:
                  total.0: # the right value
                invalid: # which of ["limit"], or [] for none
            """);
    assertThat(replay()).contains("no value is given for total.0");
  }

  @Test
  void scaffoldsOnlySoManyLongNames() throws IOException {
    String macro =
        "$a = &$values['"
            + "k".repeat(100_000)
            + "'];"
            + IntStream.range(1, 100)
                .mapToObj(i -> "$a[" + i + "] = 1;")
                .collect(Collectors.joining());
    assertThat(Invocation.of("test", "--init", folder.write("m.macro", macro)).status()).isZero();
    assertThat(folder.read("m.test.yaml"))
        .hasSizeLessThan(1_200_000)
        .endsWith("too long to list.\n");
  }

  @Test
  void neverScaffoldsOverAFile() throws IOException {
    folder.write("m.test.yaml", "mine");
    assertThat(Invocation.of("test", "--init", folder.write("m.macro", "")).status()).isEqualTo(2);
    assertThat(folder.read("m.test.yaml")).isEqualTo("mine");
  }
}
