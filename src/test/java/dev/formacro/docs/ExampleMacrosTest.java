package dev.formacro.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.cli.Invocation;
import dev.formacro.json.JsonWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs examples/macros with their own values, and with one value changed. */
class ExampleMacrosTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run      | shipping | ''    | ''    | "shipping":[9.4]
          run      | shipping | 32.50 | 50    | "shipping":[0]
          run      | invoice  | ''    | ''    | "total":["73.45"]
          validate | iban     | ''    | ''    | This IBAN has a typing error.
          validate | iban     | 0 01  | 0 00  | "valid":true
          validate | iban     | DE89  | 89    | starts with a country code
          validate | stay     | ''    | ''    | "valid":true
          validate | stay     | 08-02 | 07-30 | "field":"departure"
          """)
  void givesItsAnswer(String command, String name, String from, String to, String expected)
      throws IOException {
    String stem = "examples/macros/" + name;
    String values = Files.readString(Path.of(stem + ".json")).replace(from, to);
    Invocation done = Invocation.withInput(values, command, stem + ".macro", "--values", "-");
    assertThat(done.err()).isEmpty();
    assertThat(JsonWriter.compact(done.json())).contains(expected);
  }
}
