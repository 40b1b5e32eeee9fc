package dev.formacro.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormLimitOptionTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "submit FORM --values -",
        "check FORM",
        "rename a b FORM --dry-run",
        "test --init FORM"
      })
  void eachCommandRefusesALargeFormAndNamesTheOption(String line, @TempDir Path folder)
      throws IOException {
    Path form = Files.writeString(folder.resolve("a.form.yaml"), "fields: [{key: a}]");
    Invocation refused = call(line, form, 500);
    assertThat(refused.status()).isNotZero();
    assertThat(refused.out() + refused.err())
        .contains("form memory limit of 500 bytes; raise it with --max-form-memory");
    assertThat(call(line, form, 5000).status()).isZero();
  }

  private static Invocation call(String line, Path form, int limit) {
    return Invocation.withInput(
        "{}",
        Arrays.stream((line + " --max-form-memory " + limit).split(" "))
            .map(word -> word.equals("FORM") ? form : word)
            .toArray());
  }
}
