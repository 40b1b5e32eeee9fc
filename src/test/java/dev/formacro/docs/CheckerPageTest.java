package dev.formacro.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.MacroEngine;
import dev.formacro.check.mistakes.Code;
import dev.formacro.cli.Invocation;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.form.FormError;
import dev.formacro.form.FormLoader;
import dev.formacro.form.Submission;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks each example, and checks and runs each fix, in the tables of docs/checker.md. */
class CheckerPageTest {
  private static final Path PAGE = Path.of("docs/checker.md");
  private static final List<String> IN_FORM = List.of("total", "plain", "rule");
  private static final String RULE =
      "if (sum($values['price']) > 100) { fail('price', 'Too dear.'); }";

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

  @ParameterizedTest
  @MethodSource("rows")
  void theFixRunsOnBlankAndOnFilledFields(List<String> row) throws IOException {
    String fix = row.get(row.size() - 1);
    for (String typed : List.of("", "3")) {
      if (!IN_FORM.contains(row.get(2))) {
        Map<String, ?> values = Map.of("a", List.of(typed), "name", List.of(typed));
        assertThat(MacroEngine.standard().compile(fix).run(values).warnings()).isEmpty();
        continue;
      }
      List<?> lines = typed.isEmpty() ? List.of() : List.of(Map.of("amount", typed));
      Submission result = submit(fix, row.get(2), Map.of("price", typed, "lines", lines));
      assertThat(result.errors()).as("errors for '%s'", typed).isEmpty();
      assertThat(result.warnings()).as("warnings for '%s'", typed).isEmpty();
    }
  }

  @Test
  void theFixedRulesRejectANegativePrice() throws IOException {
    List<List<String>> rules = rows().stream().filter(row -> row.get(2).equals("rule")).toList();

    assertThat(rules).isNotEmpty();
    for (List<String> row : rules) {
      assertThat(submit(row.get(row.size() - 1), "rule", Map.of("price", "-0.5")).errors())
          .map(FormError::field)
          .containsExactly("price");
    }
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
    return IN_FORM.contains(place)
        ? FormLoader.check("form.yaml", form(macro, place), MacroEngine.standard())
        : MacroEngine.standard().check(macro);
  }

  private static Submission submit(String macro, String place, Map<String, ?> values)
      throws IOException {
    return FormLoader.parse("form.yaml", form(macro, place), MacroEngine.standard()).submit(values);
  }

  /** Returns the page's form with a macro in its place. */
  private static String form(String macro, String place) throws IOException {
    return CodeBlock.in(PAGE).stream()
        .filter(block -> block.language().equals("yaml"))
        .findFirst()
        .orElseThrow()
        .text()
        .replace("values: lists", place.equals("plain") ? "values: plain" : "values: lists")
        .replace(place.equals("rule") ? RULE : "$values['total'] = 0;", macro);
  }
}
