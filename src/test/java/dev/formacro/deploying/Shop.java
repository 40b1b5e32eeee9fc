package dev.formacro.deploying;

import dev.formacro.MacroEngine;
import dev.formacro.form.FormLoader;
import dev.formacro.testing.MacroAssertions;
import dev.formacro.testing.MacroTests;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;

/** A host that tries each feature with a dependency of its own, and prints a line for each. */
public final class Shop {
  private static final String FORM =
      """
      {"locale": "de-DE", "fields": [{"key": "price", "type": "number"}]}""";

  public static void main(String[] args) {
    attempt("json", () -> submit("form.json"));
    attempt("yaml", () -> submit("form.yaml"));
    attempt("zone", () -> run("return date('c', strtotime('2024-07-01 12:00 Europe/Berlin'));"));
    attempt("junit", Shop::countCaseFiles);
    attempt("assertj", Shop::assertOnResult);
  }

  private static Object submit(String name) {
    return FormLoader.parse(name, FORM, MacroEngine.standard())
        .submit(Map.of("price", "1.234,5"))
        .values();
  }

  private static Object run(String macro) {
    return MacroEngine.run(macro, Map.of()).returned();
  }

  private static Object countCaseFiles() {
    return MacroTests.in(Path.of("examples/macros/stay.test.yaml")).count();
  }

  private static Object assertOnResult() {
    MacroAssertions.assertThat(MacroEngine.run("return 1;", Map.of()));
    return "ready";
  }

  private static void attempt(String feature, Supplier<Object> work) {
    try {
      System.out.println(feature + ": " + work.get());
    } catch (RuntimeException e) {
      System.out.println(feature + ": " + e.getMessage());
    }
  }
}
