package dev.formacro.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.cli.Invocation;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CoverageTest {
  private final Folder folder;

  CoverageTest(@TempDir Path path) {
    folder = new Folder(path);
  }

  private String summary() {
    return Invocation.of("test", folder.path(), "--coverage")
        .out()
        .replace(folder.path() + File.separator, "");
  }

  @Test
  void listsEachKindOfMiss() {
    folder.cases(
        """
        function unused() { return 1; }
        $n = $values['n'] ?? 0;
        if ($n > 0 && $n < 5) {
          $n = match ($n) { 1 => 1, default => 2 };
        } else {
          $n = 0;
        }
        switch ($n) { case 1: case 2: break; }
        while (true) { return $n ? 'a' : 'b'; }
        """,
        "{values: {n: 1}, returned: a}");
    assertThat(summary())
        .isEqualTo(
            """
            m.macro: lines 5/7 (71%), branches 6/13 (46%)
              m.macro:1: never run: return 1;
              m.macro:2: never null: $values['n']
              m.macro:3: never false: $n > 0
              m.macro:3: never false: $n > 0 && $n < 5
              m.macro:4: never taken: default => 2
              m.macro:6: never run: $n = 0;
              m.macro:8: never taken: case 2
              m.macro:8: never without a case: $n
              m.macro:9: never false: $n
            coverage: lines 5/7 (71%), branches 6/13 (46%)
            1 passed, 0 failed
            """);
  }

  @Test
  void addsUpCasesAsLcov() throws IOException {
    folder.cases(
        "if (N > 0) {\n  return 1;\n}\nreturn N ?: 2;",
        "{constants: {N: 1}, returned: 1}",
        "{constants: {N: 2}, returned: 1}");
    Invocation.of("test", folder.path(), "--lcov", folder.path().resolve("out"));
    assertThat(folder.read("out").replace('\n', ' '))
        .endsWith(
            "m.macro BRDA:1,0,0,2 BRDA:1,0,1,0 BRF:2 BRH:1 DA:1,2 DA:2,2 DA:4,0 LF:3 LH:2 end_of_record ");
  }

  @Test
  void namesTheLinesOfAFormsFile() {
    folder.write(
        "f.form.yaml",
        """
        fields:
          - key: a
            compute: |
              if ($values['a'][0] !== '') {
                  $values['a'][0] = 1;
              }
        rules:
          - {fields: [a], message: No., validate: "$x = 1;\\n$y = 2;"}
        """);
    folder.write("f.test.yaml", "form: f.form.yaml\ncases: [{invalid: []}]");
    assertThat(summary())
        .contains("lines 2/3", "f.form.yaml:4: never true", "f.form.yaml:5: never run");
  }

  @Test
  void theGateHoldsLinesBranchesAndMacrosWithoutCases() {
    folder.cases("return $values ? 1 : 2;", "returned: 2");
    assertThat(gate("50")).isZero();
    assertThat(gate("50.1%")).isOne();
    assertThat(gate("101")).isEqualTo(2);
    folder.write("untested.macro", "echo 1;\necho 2;");
    assertThat(gate("50")).isOne();
  }

  private int gate(String percent) {
    return Invocation.of("test", folder.path(), "--min-coverage", percent).status();
  }
}
