package dev.formacro.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.files.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Renames fields across a copy of examples/. */
class RenameExamplesTest {
  private static final Path EXAMPLES = Path.of("examples");

  private final List<Path> files = new ArrayList<>();

  @TempDir Path copy;

  @BeforeEach
  void copyTheExamples() throws IOException {
    for (Path original : Folders.filesIn(EXAMPLES)) {
      Path file = EXAMPLES.relativize(original);
      Folders.createFor(copy.resolve(file));
      Files.copy(original, copy.resolve(file));
      files.add(file);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lines", "lines.price", "lines.quantity", "lines.amount", "total", "customer.email", "iban",
        "departure", "weight", "applicant", "applicant.born", "loan.months", "ratings", "score"
      })
  void allCasesStillPassAndRenamingBackRestoresEveryByte(String field) {
    Invocation renamed = Invocation.of("rename", field, "renamed", copy);
    assertThat(renamed.status()).as(renamed.err()).isZero();
    assertThat(renamed.out()).contains(".test.yaml");

    Invocation tested = Invocation.of("test", copy);
    assertThat(tested.status()).as(tested.out() + tested.err()).isZero();
    assertThat(tested.out()).containsPattern("[1-9]\\d* passed, 0 failed");

    String parent = field.substring(0, field.lastIndexOf('.') + 1);
    assertThat(Invocation.of("rename", parent + "renamed", field, copy).status()).isZero();
    assertUnchanged();
  }

  @Test
  void theValuesFilesFollowTheirFormsAndMacros() {
    assertThat(Invocation.of("rename", "lines.price", "cost", copy).status()).isZero();
    assertThat(results(copy)).isEqualTo(results(EXAMPLES).replace("\"price\"", "\"cost\""));
  }

  @Test
  void aFieldThatAMacroNamesInAListIsRefused() {
    Invocation refused = Invocation.of("rename", "ratings.easy", "simple", copy);
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.err()).contains("this may name the field ratings.easy");
    assertUnchanged();
  }

  private static String results(Path examples) {
    Path form = examples.resolve("forms/order.form.yaml");
    Path macro = examples.resolve("macros/invoice.macro");
    Invocation order = Invocation.of("submit", form, "--values", form.resolveSibling("order.json"));
    Invocation invoice =
        Invocation.of("run", macro, "--values", macro.resolveSibling("invoice.json"));
    assertThat(order.status() + invoice.status()).isZero();
    return (order.out() + invoice.out()).replaceAll("\"steps\": \\d+", "");
  }

  private void assertUnchanged() {
    files.forEach(
        file -> assertThat(copy.resolve(file)).hasSameBinaryContentAs(EXAMPLES.resolve(file)));
  }
}
