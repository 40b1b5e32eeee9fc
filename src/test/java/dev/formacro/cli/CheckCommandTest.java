package dev.formacro.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.json.JsonReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  private static final String FORM =
      """
      fields:
        - {key: größe}
        - key: total
          compute: |
            // Doubles it.
            $values['total'][0] = $values['größe'][0] * $factor;
      """;

  @TempDir Path folder;

  @Test
  void printsEachFindingWithItsPlaceCodeAndLine() {
    Invocation done = Invocation.withInput("echo 1;\necho strln('a');", "check", "-");

    assertThat(done.err())
        .isEqualTo(
            """
            <stdin>:2:6: error: unknown function strln(); did you mean strlen()? [unknown-function]
            echo strln('a');
                 ^
            """);
    assertThat(done.out()).isEqualTo("1 file checked: 1 error, 0 warnings\n");
    assertThat(done.status()).isEqualTo(1);
  }

  @Test
  void failsOnWarningsUnlessTheyAreAllowed() {
    assertThat(Invocation.withInput("echo 1;", "check", "-").status()).isZero();
    assertThat(Invocation.withInput("echo $a;", "check", "-").status()).isEqualTo(1);
    assertThat(Invocation.withInput("echo $a;", "check", "-", "--allow-warnings").status())
        .isZero();
    assertThat(Invocation.withInput("f();", "check", "-", "--allow-warnings").status())
        .isEqualTo(1);
  }

  @Test
  void printsJsonAlone() {
    Invocation done = Invocation.withInput("echo $abc;", "check", "--json", "-");

    assertThat(done.err()).isEmpty();
    assertThat(done.json())
        .isEqualTo(
            JsonReader.readObject(
                """
                {"files": 1, "errors": 0, "warnings": 1, "unreadable": [], "findings": [
                  {"file": "<stdin>", "severity": "warning", "code": "undefined-variable",
                   "line": 1, "column": 6, "endLine": 1, "endColumn": 10,
                   "message": "$abc is read but never set", "suggestion": "give it a value first"}]}
                """));
  }

  @Test
  void givesPositionsInAFormFileHoweverItWasSaved() throws IOException {
    Path file = Files.writeString(folder.resolve("Order.YML"), FORM.replace("\n", "\r\n"), UTF_16);

    assertThat(Invocation.of("check", file).err())
        .startsWith(file + ":6:51: warning: in the macro of total: $factor is read but never set");
  }

  @Test
  void takesEachMacroAndFormOfAFolderOnce() throws IOException {
    Path macro = write("deep/er/a.macro", "echo $a;");
    write("order.yaml", FORM);
    write("broken.form.json", "{");
    write("values.json", "{\"price\": 1}");
    write("order.test.yaml", FORM);
    write("notes.txt", "not a macro");
    write(".git/a.macro", "not a macro");

    Invocation done = Invocation.of("check", folder, macro);

    assertThat(done.out()).isEqualTo("3 files checked: 1 error, 2 warnings\n");
    assertThat(done.err())
        .containsSubsequence("broken.form.json:1:", "a.macro:1:", "order.yaml:6:");
  }

  @Test
  void goesOnAfterWhatCannotBeRead() throws IOException {
    Path empty = Files.createDirectory(folder.resolve("empty"));

    Invocation done =
        Invocation.of("check", empty, folder.resolve("gone.macro"), write("a.macro", "echo 1;"));

    assertThat(done.err()).contains("holds no macro or form", "gone.macro");
    assertThat(done.out()).isEqualTo("1 file checked: no findings; 2 could not be read\n");
    assertThat(done.status()).isEqualTo(2);
  }

  @Test
  void namesTheOptionThatRaisesALimit() {
    assertThat(Invocation.withInput("echo 12345;", "check", "-", "--max-source", 5).err())
        .contains("raise it with --max-source [limit]");
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
