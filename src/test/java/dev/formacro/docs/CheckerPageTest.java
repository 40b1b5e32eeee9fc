package dev.formacro.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.MacroEngine;
import dev.formacro.check.mistakes.Code;
import dev.formacro.cli.Invocation;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.form.FormLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks each example and each fix in the tables of docs/checker.md. */
class CheckerPageTest {
  private static final Path PAGE = Path.of("docs/checker.md");

  static List<List<String>> rows() throws IOException {
    return Files.readAllLines(PAGE).stream()
        .filter(line -> line.matches("\\| `[a-z-]+` \\| (error|warning) \\|.*"))
        .map(line -> List.of(line.replace("`", "").substring(2).split(" \\| ?", 0)))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("rows")
  void theExampleGetsItsFindingAndTheFixNone(List<String> row) throws IOException {
    assertThat(check(row.get(row.size() - 2), row.get(2)))
        .map(found -> found.code() + " " + found.severity().name().toLowerCase(Locale.ROOT))
        .containsExactly(row.get(0) + " " + row.get(1));
    assertThat(check(row.get(row.size() - 1), row.get(2))).isEmpty();
  }

  @Test
  void everyCodeHasAnExample() throws IOException {
    assertThat(rows())
        .map(row -> row.get(0))
        .containsAll(Arrays.stream(Code.values()).map(Code::text).toList());
  }

  @Test
  void theProjectsExamplesGetNoFinding() {
    Invocation done = Invocation.of("check", "examples");

    assertThat(done.err()).isEmpty();
    assertThat(done.out()).matches("[1-9]\\d* files checked: no findings\n");
  }

  private static List<Diagnostic> check(String macro, String place) throws IOException {
    if (!List.of("total", "plain", "rule").contains(place)) {
      return MacroEngine.standard().check(macro);
    }
    String form =
        CodeBlock.in(PAGE).stream()
            .filter(block -> block.language().equals("yaml"))
            .findFirst()
            .orElseThrow()
            .text()
            .replace("values: lists", place.equals("plain") ? "values: plain" : "values: lists")
            .replace(
                place.equals("rule") ? "fail('price', 'Not for sale.');" : "$values['total'] = 0;",
                macro);
    return FormLoader.check("form.yaml", form, MacroEngine.standard());
  }
}
