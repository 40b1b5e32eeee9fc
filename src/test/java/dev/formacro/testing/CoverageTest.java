package dev.formacro.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.cli.Invocation;
import java.io.File;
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
  void countsToTheDeepestCall() {
    folder.cases(
        """
        function f($n) {
          if ($n > 0) {
            foreach ([1] as $one) {
              return $one + f($n - 1);
            }
          }
          return $n < 0 ? -1 : 0;
        }
        return f($values['n']);
        """,
        "{values: {n: 99}, returned: 99}",
        "{values: {n: -1}, returned: -1}");
    assertThat(summary()).contains("lines 5/5 (100%), branches 4/4 (100%)", "2 passed");
  }

  @Test
  void tellsAChosenCaseFromOneFallenIntoAlsoInARecursion() {
    folder.cases(
        """
        function f($n) {
          switch ($n) {
            case 0:
            case 1: return 2;
            case f(0): return 3;
          }
        }
        return f(2);
        """,
        "returned: 3");
    assertThat(summary().lines().filter(line -> line.contains("never")))
        .containsExactly(
            "  m.macro:2: never without a case: $n", "  m.macro:4: never taken: case 1");
  }

  @Test
  void aSwitchThatFailsTakesNoBranch() {
    folder.cases("switch (1) { case 1 / 0: }", "error: by zero");
    assertThat(summary()).contains("branches 0/2", "1 passed");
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
