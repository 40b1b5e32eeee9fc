package dev.formacro.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.cli.Invocation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each record here is one that genhtml 2.3 takes: a line with branches ran just if one was taken.
 */
class LcovTest {
  private final Folder folder;

  LcovTest(@TempDir Path path) {
    folder = new Folder(path);
  }

  /** Returns the lines after the file's name. */
  private String lcov(String macro, String... cases) throws IOException {
    folder.cases(macro, cases);
    Invocation done = Invocation.of("test", folder.path(), "--lcov", folder.path().resolve("out"));
    assertThat(done.status()).as(done.out()).isZero();
    List<String> lines = folder.read("out").lines().toList();
    assertThat(lines).startsWith("TN:", "SF:" + folder.path().resolve("m.macro"));
    assertThat(lines).endsWith("end_of_record");
    return String.join(" ", lines.subList(2, lines.size() - 1));
  }

  @Test
  void addsUpCases() throws IOException {
    assertThat(
            lcov(
                "if (N > 0) {\n  return 1;\n}\nreturn N ?: 2;",
                "{constants: {N: 1}, returned: 1}",
                "{constants: {N: 2}, returned: 1}"))
        .isEqualTo("BRDA:1,0,0,2 BRDA:1,0,1,0 BRF:2 BRH:1 DA:1,2 DA:2,2 DA:4,0 LF:3 LH:2");
  }

  @Test
  void anElseifHasItsOwnLine() throws IOException {
    String macro =
        """
        if (N == 1) {
          return 1;
        } elseif (N == 2) {
          return 2;
        } elseif (N == 3) {
        }
        """;
    assertThat(lcov(macro, "{constants: {N: 2}, returned: 2}"))
        .isEqualTo(
            "BRDA:1,0,0,0 BRDA:1,0,1,1 BRDA:3,1,0,1 BRDA:3,1,1,0 BRDA:5,2,0,- BRDA:5,2,1,- "
                + "BRF:6 BRH:2 DA:1,1 DA:2,0 DA:3,1 DA:4,1 DA:5,0 LF:5 LH:3");
  }

  @Test
  void soHasEachConditionBelowTheStartOfItsStatement() throws IOException {
    String macro =
        """
        do {
          $a = 1 +
            ($u ?? 2);
        } while (!$a);
        return $a;
        """;
    assertThat(lcov(macro, "returned: 3"))
        .isEqualTo(
            "BRDA:3,0,0,1 BRDA:3,0,1,0 BRDA:4,1,0,0 BRDA:4,1,1,1 "
                + "BRF:4 BRH:2 DA:1,1 DA:2,1 DA:3,1 DA:4,1 DA:5,1 LF:5 LH:5");
  }

  @Test
  void casesAndArmsStandOnTheLineThatChooses() throws IOException {
    String macro =
        """
        switch (2) {
          case 1: return 0;
          case 2:
        }
        return
          match (2) {
            1 => 1,
            2 => 2,
          };
        """;
    assertThat(lcov(macro, "returned: 2"))
        .isEqualTo(
            "BRDA:1,0,0,0 BRDA:1,0,1,1 BRDA:1,0,2,0 BRDA:6,1,0,0 BRDA:6,1,1,1 "
                + "BRF:5 BRH:2 DA:1,1 DA:2,0 DA:5,1 DA:6,1 LF:4 LH:3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "$f = fn($x) => $x ? 1 : 2;",
        "function f($x) { return $x ?: 2; } $a = 1;",
        "foreach ([] as $x) $a = $x && true;",
        "$a = 1 ? 1 : ($x ?? 2);"
      })
  void aLineThatReachedNoneOfItsBranchesIsMissed(String macro) throws IOException {
    assertThat(lcov(macro, "output: ''"))
        .isEqualTo("BRDA:1,0,0,- BRDA:1,0,1,- BRF:2 BRH:0 DA:1,0 LF:1 LH:0");
  }

  @Test
  void onlyALineFeedEndsALine() throws IOException {
    assertThat(lcov("$a = 1;\r$b = 2;\r\nreturn $a;\n$c = 3;", "returned: 1"))
        .isEqualTo("BRF:0 BRH:0 DA:1,1 DA:2,1 DA:3,0 LF:3 LH:2");
    assertThat(lcov("$a = 1;\rreturn $a;\r", "returned: 1"))
        .isEqualTo("BRF:0 BRH:0 DA:1,1 LF:1 LH:1");
  }
}
